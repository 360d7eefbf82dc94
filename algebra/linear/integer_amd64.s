#include "textflag.h"

// ACCUMULATE adds Y15 times the four entries at offset(R10) to sum.
#define ACCUMULATE(offset, scratch, sum) \
	VPMOVZXDQ offset(R10), scratch;  \
	VPMULDQ   Y15, scratch, scratch; \
	VPADDQ    scratch, sum, sum

// func addLimbProductsAVX2(sums *int64, width int, factors *int32, count int, rows *int32, stride int)
// A strip of 32 sums, or at the end of 4, stays in registers while AX runs through the rows.
TEXT ·addLimbProductsAVX2(SB), NOSPLIT, $0-48
	MOVQ sums+0(FP), DI
	MOVQ width+8(FP), CX
	MOVQ factors+16(FP), BX
	MOVQ count+24(FP), DX
	MOVQ rows+32(FP), SI
	MOVQ stride+40(FP), R8
	SHLQ $2, R8

wide:
	CMPQ CX, $32
	JLT  narrow
	VMOVDQU 0(DI), Y0
	VMOVDQU 32(DI), Y1
	VMOVDQU 64(DI), Y2
	VMOVDQU 96(DI), Y3
	VMOVDQU 128(DI), Y4
	VMOVDQU 160(DI), Y5
	VMOVDQU 192(DI), Y6
	VMOVDQU 224(DI), Y7
	MOVQ SI, R10
	XORQ AX, AX

wideRow:
	VPBROADCASTD (BX)(AX*4), Y15
	ACCUMULATE(0, Y8, Y0)
	ACCUMULATE(16, Y9, Y1)
	ACCUMULATE(32, Y10, Y2)
	ACCUMULATE(48, Y11, Y3)
	ACCUMULATE(64, Y8, Y4)
	ACCUMULATE(80, Y9, Y5)
	ACCUMULATE(96, Y10, Y6)
	ACCUMULATE(112, Y11, Y7)
	ADDQ R8, R10
	INCQ AX
	CMPQ AX, DX
	JLT  wideRow
	VMOVDQU Y0, 0(DI)
	VMOVDQU Y1, 32(DI)
	VMOVDQU Y2, 64(DI)
	VMOVDQU Y3, 96(DI)
	VMOVDQU Y4, 128(DI)
	VMOVDQU Y5, 160(DI)
	VMOVDQU Y6, 192(DI)
	VMOVDQU Y7, 224(DI)
	ADDQ $256, DI
	ADDQ $128, SI
	SUBQ $32, CX
	JMP  wide

narrow:
	CMPQ CX, $4
	JLT  done
	VMOVDQU 0(DI), Y0
	MOVQ SI, R10
	XORQ AX, AX

narrowRow:
	VPBROADCASTD (BX)(AX*4), Y15
	ACCUMULATE(0, Y8, Y0)
	ADDQ R8, R10
	INCQ AX
	CMPQ AX, DX
	JLT  narrowRow
	VMOVDQU Y0, 0(DI)
	ADDQ $32, DI
	ADDQ $16, SI
	SUBQ $4, CX
	JMP  narrow

done:
	VZEROUPPER
	RET
