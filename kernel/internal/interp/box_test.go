package interp

import (
	"runtime"
	"testing"
)

func TestBoxedIntegersBehave(t *testing.T) {
	thread := NewThread(NewGlobals())
	var boxed []Value
	for n := range Int(10_000) {
		boxed = append(boxed, thread.box(n*n-500))
	}
	runtime.GC()
	for i, v := range boxed {
		if want := Int(i*i - 500); v != Value(want) || v.(Int) != want || v.Kind() != want.Kind() {
			t.Fatalf("%d became %v", want, v)
		}
	}
}
