from coes_pr22.commands._job import job_command

command = job_command("audit", "cli.audit")
