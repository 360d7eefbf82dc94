package sweep

import (
	"cmp"
	"crypto/rand"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"

	"github.com/burnside-kernel/burnside/kernel/files"
)

// A submission is one job array. Its folder, under the checkpoint's "slurm", has the job's name.
type submission struct {
	job, folder string
	// Tasks lists the keys of each task of the array, which computes them in order.
	Tasks [][]key
	// settled marks the tasks whose end has been dealt with.
	settled map[int]bool
}

const (
	manifestFile  = "manifest"
	briefingFile  = "briefing"
	scriptFile    = "task.sh"
	failureSuffix = ".failure"
)

func taskFile(folder string, index int) string {
	return filepath.Join(folder, fmt.Sprintf("task-%d", index))
}

func (s *sweep) slurmFolder() string { return filepath.Join(s.store.folder, "slurm") }

// jobPrefix is shared by the submissions for one function, so that a new kernel can find them.
func (s *sweep) jobPrefix() string { return fmt.Sprintf("burnside-%x-", s.function.Digest[:6]) }

// prepare writes the folder of a submission that deals the tasks out to at most limit tasks of an array.
func (s *sweep) prepare(todo []task, limit int) (*submission, error) {
	job := s.jobPrefix() + strings.ToLower(rand.Text()[:10])
	sub := &submission{job: job, folder: filepath.Join(s.slurmFolder(), job), settled: map[int]bool{}}
	if err := os.MkdirAll(sub.folder, 0o777); err != nil {
		return nil, err
	}
	shares := make([][]task, min(limit, len(todo)))
	sub.Tasks = make([][]key, len(shares))
	for i, t := range todo {
		i %= len(shares)
		shares[i], sub.Tasks[i] = append(shares[i], t), append(sub.Tasks[i], t.Key)
	}
	for i, share := range shares {
		s.thread.Poll()
		if err := writeSealed(taskFile(sub.folder, i), share); err != nil {
			return nil, err
		}
	}
	if err := writeSealed(filepath.Join(sub.folder, briefingFile), s.briefing()); err != nil {
		return nil, err
	}
	if err := files.WriteAtomic(filepath.Join(sub.folder, scriptFile), []byte(batchScript)); err != nil {
		return nil, err
	}
	return sub, writeSealed(filepath.Join(sub.folder, manifestFile), sub)
}

// earlierSubmissions returns those of other kernels for the same function that hold an open item.
func (s *sweep) earlierSubmissions() (found []*submission) {
	// No folder means no submissions.
	entries, _ := os.ReadDir(s.slurmFolder())
	for _, entry := range entries {
		sub := &submission{job: entry.Name(), folder: filepath.Join(s.slurmFolder(), entry.Name()), settled: map[int]bool{}}
		if !strings.HasPrefix(sub.job, s.jobPrefix()) {
			continue
		}
		if readable, _ := readSealed(filepath.Join(sub.folder, manifestFile), sub); readable && s.needs(sub) {
			found = append(found, sub)
		}
	}
	return found
}

func (s *sweep) needs(sub *submission) bool {
	for _, keys := range sub.Tasks {
		for _, k := range keys {
			if s.isOpen(k) {
				return true
			}
		}
	}
	return false
}

// shareProgram copies this program to the shared file system, where the nodes can run it, and returns its path.
func (s *sweep) shareProgram() (string, error) {
	own, err := ownProgram()
	if err != nil {
		return "", err
	}
	program, err := os.ReadFile(own)
	if err != nil {
		return "", err
	}
	sum := sha256.Sum256(program)
	path := filepath.Join(s.slurmFolder(), fmt.Sprintf("worker-%x", sum[:8]))
	if copied, err := os.ReadFile(path); err != nil || sha256.Sum256(copied) != sum {
		if err := files.WriteAtomic(path, program); err != nil {
			return "", err
		}
	}
	return path, os.Chmod(path, 0o755)
}

// fatalMark starts the line that a task logs when the sweep cannot go on.
const fatalMark = "fatal: "

// workOnSlurm computes one task of the array whose submission is in a folder.
func workOnSlurm(folder string, newRunner func() (Runner, error)) error {
	index, err := strconv.Atoi(os.Getenv("SLURM_ARRAY_TASK_ID"))
	if err != nil {
		return fmt.Errorf("this is not a task of a Slurm array: %w", err)
	}
	w := &worker{}
	var share []task
	for path, body := range map[string]any{filepath.Join(folder, briefingFile): &w.briefing, taskFile(folder, index): &share} {
		if found, err := readSealed(path, body); !found {
			return fmt.Errorf("%s is missing or damaged: %w", path, cmp.Or(err, errDamaged))
		}
	}
	// A node without the cell's folder can still compute whatever needs no relative path.
	_ = os.Chdir(w.Directory)
	if err := keepToAllocation(); err != nil {
		return err
	}
	if w.run, err = newRunner(); err != nil {
		return err
	}
	for _, todo := range share {
		switch a := w.answer(todo); {
		case a.Fatal != "":
			return fmt.Errorf("%s%s", fatalMark, a.Fatal)
		case a.Failure != "":
			if err := writeSealed(filepath.Join(folder, a.Key.String()+failureSuffix), a); err != nil {
				return fmt.Errorf("%s%w", fatalMark, err)
			}
		}
	}
	return nil
}

// keepToAllocation holds the process to the cores and the memory that Slurm gave it, whether or not Slurm enforces them.
func keepToAllocation() error {
	cores, _ := strconv.Atoi(os.Getenv("SLURM_CPUS_PER_TASK"))
	cores = max(1, cores)
	runtime.GOMAXPROCS(cores)
	mebibytes, _ := strconv.Atoi(os.Getenv("SLURM_MEM_PER_NODE"))
	if perCore, _ := strconv.Atoi(os.Getenv("SLURM_MEM_PER_CPU")); mebibytes == 0 {
		mebibytes = perCore * cores
	}
	if mebibytes == 0 {
		// The kernel's own budget says nothing of this node.
		return os.Unsetenv(BudgetVariable)
	}
	return os.Setenv(BudgetVariable, strconv.Itoa(max(leastWorkerBudget, mebibytes<<20/4*3)))
}
