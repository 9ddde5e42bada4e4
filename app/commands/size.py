from coes_pr22.commands._job import job_command

command = job_command("size", "cli.size")
