// Package irrtest holds the tests that compare the character tables of arbitrary groups
// with GAP's, and the benchmarks of those tables. It has no code of its own.
package irrtest
