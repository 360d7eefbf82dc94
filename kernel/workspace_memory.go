package kernel

import (
	"fmt"
	"os"
	"regexp"
	"runtime/debug"
	"runtime/metrics"
	"strconv"
	"strings"
	"sync"

	"github.com/KimMachineGun/automemlimit/memlimit"
	"github.com/pbnjay/memory"

	"github.com/burnside-kernel/burnside/algebra/work"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/sweep"
)

const (
	budgetVariable = sweep.BudgetVariable
	leastBudget    = 32 << 20
)

// memoryBudget returns the budget in bytes, and has the garbage collector work to stay within it.
func memoryBudget() (int64, error) {
	budget := machineMemory() / 4 * 3
	if setting := strings.TrimSpace(os.Getenv(budgetVariable)); setting != "" {
		var err error
		if budget, err = parseSize(setting); err != nil {
			return 0, err
		}
	}
	debug.SetMemoryLimit(budget / 10 * 9)
	if budget > 50*ballastBytes {
		ballast()
	}
	return budget, nil
}

const ballastBytes = 32 << 20

// ballast makes the heap look larger, so that a small one is not collected
// hundreds of times a second. Its pages are never touched, and take no memory.
var ballast = sync.OnceValue(func() []byte { return make([]byte, ballastBytes) })

var machineMemory = sync.OnceValue(func() int64 {
	const assumed = 8 << 30
	total := memory.TotalMemory()
	if total == 0 {
		total = assumed
	}
	if limit, err := memlimit.FromCgroup(); err == nil && limit > 0 {
		total = min(total, limit)
	}
	return int64(total)
})

// parseSize reads "4GB" and "4G" as decimal, "4GiB" as binary, and a bare number as bytes.
func parseSize(setting string) (int64, error) {
	parts := regexp.MustCompile(`^(\d+(?:\.\d+)?) *(?:([KMGT])(I?))?B?$`).FindStringSubmatch(strings.ToUpper(setting))
	if parts == nil {
		return 0, fmt.Errorf("%s=%s is not a size; write one like 4GB or 512MiB", budgetVariable, setting)
	}
	size, _ := strconv.ParseFloat(parts[1], 64)
	unit := 1000.0
	if parts[3] != "" {
		unit = 1024
	}
	for range strings.Index(" KMGT", parts[2]) {
		size *= unit
	}
	if size < leastBudget {
		return 0, fmt.Errorf("%s=%s is below the least budget of %d MiB; write a size like 4GB", budgetVariable, setting, leastBudget>>20)
	}
	return int64(min(size, 1<<60)), nil
}

// A heapReading is the heap's size with its garbage, its size at the last collection, and the number of collections.
type heapReading struct{ occupied, live, cycles int64 }

func readHeap() heapReading {
	samples := []metrics.Sample{
		{Name: "/memory/classes/heap/objects:bytes"}, {Name: "/gc/heap/live:bytes"}, {Name: "/gc/cycles/total:gc-cycles"},
	}
	metrics.Read(samples)
	return heapReading{int64(samples[0].Value.Uint64()), int64(samples[1].Value.Uint64()), int64(samples[2].Value.Uint64())}
}

// checkHeap returns an error if a cell has grown the heap to near the budget. One
// that starts there gets a little room, so that the user can look at what is left and free it.
func checkHeap(budget int64, start, now heapReading) error {
	allowed := min(budget, max(budget/5*4, start.occupied+budget/50))
	// A collection that was under way at the start may count what the cell before left behind.
	if now.cycles > start.cycles+1 && now.live > allowed || now.occupied > max(budget, start.occupied)+budget/8 {
		return interp.LimitError(fmt.Sprintf(
			"the cell was stopped near the memory budget of %s; Unbind large variables, or set %s to raise the budget",
			work.FormatBytes(float64(budget)), budgetVariable))
	}
	return nil
}
