from configurator.cli.process import run

run()
