"""Documents from frozen data: PDF, approval marks, charts, seals and the public check page."""
