"""What templates may ask of the installation."""
