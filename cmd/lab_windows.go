package cmd

import (
	"os"
	"os/exec"
	"os/signal"
)

// handOver runs another program to its end, leaving Ctrl-C to it.
func handOver(commandLine []string) error {
	signal.Notify(make(chan os.Signal, 1), os.Interrupt)
	command := exec.Command(commandLine[0], commandLine[1:]...)
	command.Stdin, command.Stdout, command.Stderr = os.Stdin, os.Stdout, os.Stderr
	return command.Run()
}
