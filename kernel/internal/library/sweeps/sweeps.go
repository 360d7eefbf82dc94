// Package sweeps declares ParList.
package sweeps

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/sweep"
)

// partialResults is the variable that holds what a sweep with failed items did compute.
const partialResults = "lastParList"

// mostWorkers bounds the options that count processes and cores.
const mostWorkers = 4096

var optionNames = []string{"checkpoint", "cluster", "workers", "cores", "partition", "account", "time", "memory"}

// Topic declares the function.
var Topic = declare.Topic{
	Name:  "Sweeps",
	Intro: "One function over many items, on local cores or a Slurm cluster, and resumable.",
	Functions: []declare.Function{{
		Signature: "ParList(list, f)",
		Help: "What `List(list, f)` would return, computed by worker processes. " +
			"With `checkpoint := \"folder\"` each result is kept as it arrives, and the same call later computes only what is missing. " +
			"With `cluster := \"slurm\"` the items run as a job array, for which `partition`, `account`, `time` and `memory` go to sbatch. " +
			"`workers` limits how many items run at once, and `cores` is the number for each. " +
			"If items fail, the others are still computed, and are left in `" + partialResults + "`.",
		Example: "ParList([1 .. 5], n -> n^2)", Output: "[ 1, 4, 9, 16, 25 ]", Own: true,
		Options: optionNames,
		Run:     parList,
	}},
}

func parList(c *declare.Call) interp.Value {
	f := c.Func(1)
	if sweep.IsWorker() {
		// The outer sweep has the cores, and keeps the result.
		return c.Invoke("List", c.Args...)
	}
	list, isList := c.Args[0].(interp.Sequence)
	if !isList {
		list = interp.NewList(c.Items(0))
	}
	results, failure := sweep.Map(c.Thread, interp.Items(c.Thread, list), f, options(c))
	if failure != nil {
		c.Globals.Variable(partialResults).Set(interp.NewList(results))
		failure.Cause = fmt.Errorf("%w; the other results are in %s", failure.Cause, partialResults)
		panic(failure)
	}
	return interp.NewList(results)
}

func options(c *declare.Call) sweep.Options {
	o := sweep.Options{Checkpoint: text(c, "checkpoint"), Workers: count(c, "workers"), Cores: count(c, "cores"), Forward: interp.NewRecord()}
	slurm := sweep.Slurm{Partition: text(c, "partition"), Account: text(c, "account"), Time: amount(c, "time"), Memory: amount(c, "memory")}
	switch cluster := text(c, "cluster"); {
	case cluster == "" || cluster == "local":
	case cluster != "slurm":
		c.Errorf(`the option cluster must be "slurm" or "local", not %q`, cluster)
	case o.Checkpoint == "":
		c.Errorf(`a cluster needs checkpoint := "folder", on a file system that its nodes share`)
	default:
		o.Slurm = &slurm
	}
	all := c.Options()
	for _, name := range all.Names() {
		if !slices.Contains(optionNames, name) {
			o.Forward.Set(name, all.Get(name))
		}
	}
	return o
}

func text(c *declare.Call, name string) string {
	option := c.Opt(name)
	if option == nil {
		return ""
	}
	if option.String(0) == "" {
		c.Errorf("the option %s must not be empty", name)
	}
	return option.String(0)
}

// amount returns an option that is a string in Slurm's notation, or an integer in its default unit.
func amount(c *declare.Call, name string) string {
	if option := c.Opt(name); option != nil && interp.IsInteger(option.Args[0]) {
		return strconv.Itoa(option.Positive(0))
	}
	return text(c, name)
}

func count(c *declare.Call, name string) int {
	if option := c.Opt(name); option != nil {
		return option.IntIn(0, 1, mostWorkers)
	}
	return 0
}
