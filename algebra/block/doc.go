// Package block computes in the centre of the group algebra of a finite group over
// a finite field, and finds its primitive idempotents, one for each block.
//
// An element is a sparse sum of class sums. The classes of a symmetric or
// alternating group are known by their cycle types and are never listed.
//
// The theorems cited by number are those of H. Meyer, "Primitive central
// idempotents of finite group rings of symmetric groups".
package block
