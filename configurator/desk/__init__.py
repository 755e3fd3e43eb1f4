"""The order desk: a full-screen app over the same calls as the commands."""
