"""What an operator watches: health, errors, requests and failed jobs."""
