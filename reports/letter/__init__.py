"""The letter of observations to COES, as a Word document."""
