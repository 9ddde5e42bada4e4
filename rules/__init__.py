"""What the norms prescribe, free of files and output. Modules are named after their numeral or anexo."""
