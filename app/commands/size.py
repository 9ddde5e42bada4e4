from coes_pr22.commands._job import job_command
from coes_pr22.commands._options import help_text

HELP = help_text("cli.size")
command = job_command("size")
