"""Applications: from a draft, through submission and testing, to the point of decision."""
