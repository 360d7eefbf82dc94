package basics

import (
	"runtime/metrics"
	"time"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var timing = []declare.Function{
	{
		Signature: "Runtime()",
		Help:      "The milliseconds since the kernel started. They are counted by the wall clock, since computations use all cores.",
		Example:   "Runtime() >= 0", Output: "true",
		Run: func(c *call) value {
			c.Measured = true
			return interp.Int(time.Since(c.Started).Milliseconds())
		},
	},
	{
		Signature: "NanosecondsSinceEpoch()",
		Help:      "The reading of a clock that never goes back, in nanoseconds.",
		Example:   "start := NanosecondsSinceEpoch();; NanosecondsSinceEpoch() >= start", Output: "true",
		Run: func(c *call) value {
			c.Measured = true
			return interp.Int(c.Started.UnixNano() + time.Since(c.Started).Nanoseconds())
		},
	},
	{
		Signature: "Timed(f, args...)",
		Help: "Calls `f(args...)` and returns `rec(value, seconds, bytes)`: its result, the wall-clock time as a float, " +
			"and the memory that it allocated. A procedure has no `value`.",
		Example: "Timed(Sum, [1 .. 100]).value", Output: "5050", Own: true,
		Run: func(c *call) value {
			f, t := c.Func(0), c.Thread
			t.Descend()
			allocated, started := allocatedBytes(), time.Now()
			result := f.Call(t, c.Args[1:])
			seconds, bytes := time.Since(started).Seconds(), allocatedBytes()-allocated
			t.Ascend()
			record := interp.NewRecord().Set("value", result).Set("seconds", interp.Float(seconds)).Set("bytes", interp.Int(bytes))
			// Only a look at the measurements makes a cell's output differ between runs.
			record.Watch(func(name string) { t.Measured = t.Measured || name != "value" })
			return record
		},
	},
	{
		Signature: "Sleep(seconds)",
		Help:      "Waits for a number of seconds, which need not be whole.",
		Example:   "Sleep(0); 1", Output: "1",
		Run: func(c *call) value {
			seconds := c.Float(0)
			if !(seconds >= 0 && seconds < 1e9) {
				c.Reject(0, "a number from 0 to 10^9")
			}
			select {
			case <-time.After(time.Duration(seconds * float64(time.Second))):
			case <-c.Context().Done():
				c.Check(c.Context().Err())
			}
			return nil
		},
	},
}

func allocatedBytes() uint64 {
	sample := []metrics.Sample{{Name: "/gc/heap/allocs:bytes"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}
