"""What the OpenAPI description needs from all apps at once."""
