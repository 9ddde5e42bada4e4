INHERIT: reports/site/base.yaml
docs_dir: docs
hooks: [app/examples/site_hook.py]
