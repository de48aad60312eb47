"""What a command leaves behind: files, and lines on the terminal."""
