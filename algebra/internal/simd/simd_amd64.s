#include "textflag.h"

// UPDATE applies STEP to the CX bytes at DI and SI, a vector at a time. The last
// vector may overlap the one before it, so it is computed first and stored last.
#define UPDATE(STEP) \
	SUBQ    $32, CX;        \
	STEP(CX, Y3);           \
	XORQ    AX, AX;         \
	JMP     test;           \
next:                       \
	STEP(AX, Y0);           \
	VMOVDQU Y0, (DI)(AX*1); \
	ADDQ    $32, AX;        \
test:                       \
	CMPQ    AX, CX;         \
	JLT     next;           \
	VMOVDQU Y3, (DI)(CX*1); \
	VZEROUPPER;             \
	RET

#define ADD_MULTIPLE(at, result) \
	VPMULLD (SI)(at*1), Y12, result; \
	VPADDD  (DI)(at*1), result, result

// The sign of sum - p says whether to keep the sum.
#define ADD_MOD(at, result) \
	VMOVDQU   (DI)(at*1), Y1;     \
	VPADDQ    (SI)(at*1), Y1, Y1; \
	VPSUBQ    Y12, Y1, Y2;        \
	VBLENDVPD Y2, Y1, Y2, result

// The sign of the difference says whether to add p.
#define SUB_MOD(at, result) \
	VMOVDQU   (DI)(at*1), Y1;     \
	VPSUBQ    (SI)(at*1), Y1, Y1; \
	VPADDQ    Y12, Y1, Y2;        \
	VBLENDVPD Y1, Y2, Y1, result

// func addMultipleAVX2(dst, src *uint32, n int, factor uint32)
TEXT ·addMultipleAVX2(SB), NOSPLIT, $0-28
	MOVQ         dst+0(FP), DI
	MOVQ         src+8(FP), SI
	MOVQ         n+16(FP), CX
	MOVL         factor+24(FP), AX
	VMOVD        AX, X12
	VPBROADCASTD X12, Y12
	SHLQ         $2, CX
	UPDATE(ADD_MULTIPLE)

// func addModAVX2(dst, src *uint64, n int, p uint64)
TEXT ·addModAVX2(SB), NOSPLIT, $0-32
	MOVQ         dst+0(FP), DI
	MOVQ         src+8(FP), SI
	MOVQ         n+16(FP), CX
	VPBROADCASTQ p+24(FP), Y12
	SHLQ         $3, CX
	UPDATE(ADD_MOD)

// func subModAVX2(dst, src *uint64, n int, p uint64)
TEXT ·subModAVX2(SB), NOSPLIT, $0-32
	MOVQ         dst+0(FP), DI
	MOVQ         src+8(FP), SI
	MOVQ         n+16(FP), CX
	VPBROADCASTQ p+24(FP), Y12
	SHLQ         $3, CX
	UPDATE(SUB_MOD)

// func dotAVX2(a, b *uint32, n int) uint32
TEXT ·dotAVX2(SB), NOSPLIT, $0-28
	MOVQ  a+0(FP), DI
	MOVQ  b+8(FP), SI
	MOVQ  n+16(FP), CX
	VPXOR Y0, Y0, Y0

next:
	VMOVDQU -32(DI)(CX*4), Y1
	VPMULLD -32(SI)(CX*4), Y1, Y1
	VPADDD  Y1, Y0, Y0
	SUBQ    $8, CX
	JNE     next

	VEXTRACTI128 $1, Y0, X1
	VPADDD       X1, X0, X0
	VPSHUFD      $0x4e, X0, X1
	VPADDD       X1, X0, X0
	VPSHUFD      $0xb1, X0, X1
	VPADDD       X1, X0, X0
	VMOVD        X0, AX
	MOVL         AX, ret+24(FP)
	VZEROUPPER
	RET

// func countAVX2(lanes *[4][4]int64, words *int64, n int)
// A square modulo 2^64 is low^2 + 2^33 low high, for the halves of a word.
TEXT ·countAVX2(SB), NOSPLIT, $0-24
	MOVQ     lanes+0(FP), DI
	MOVQ     words+8(FP), SI
	MOVQ     n+16(FP), CX
	VPXOR    Y0, Y0, Y0
	VPXOR    Y1, Y1, Y1
	VPXOR    Y2, Y2, Y2
	VPXOR    Y3, Y3, Y3
	VPXOR    Y4, Y4, Y4
	VPXOR    Y14, Y14, Y14
	VPCMPEQQ Y13, Y13, Y13
	VPSRLQ   $63, Y13, Y13

next:
	VMOVDQU  (SI), Y5
	VPCMPEQQ Y14, Y5, Y6
	VPSUBQ   Y6, Y0, Y0
	VPSRLQ   $63, Y5, Y6
	VPADDQ   Y6, Y1, Y1
	VPAND    Y13, Y5, Y6
	VPADDQ   Y6, Y2, Y2
	VPMULUDQ Y5, Y5, Y6
	VPADDQ   Y6, Y3, Y3
	VPSRLQ   $32, Y5, Y6
	VPMULUDQ Y5, Y6, Y6
	VPADDQ   Y6, Y4, Y4
	ADDQ     $32, SI
	SUBQ     $4, CX
	JNE      next

	VPSLLQ  $33, Y4, Y4
	VPADDQ  Y4, Y3, Y3
	VMOVDQU Y0, (DI)
	VMOVDQU Y1, 32(DI)
	VMOVDQU Y2, 64(DI)
	VMOVDQU Y3, 96(DI)
	VZEROUPPER
	RET
