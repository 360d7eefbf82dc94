package syntax

import (
	"maps"
	"slices"
)

// A Token is a kind of word or symbol.
type Token uint8

// The tokens. Those from Plus to Not are also the operators of the tree.
const (
	endOfText Token = iota
	identifier
	intLiteral
	floatLiteral
	stringLiteral
	charLiteral
	helpLine

	Plus
	Minus
	Times
	Divide
	Mod
	Power
	Equal
	NotEqual
	Less
	LessEqual
	Greater
	GreaterEqual
	In
	And
	Or
	Not

	assign
	arrow
	colon
	comma
	semicolon
	dot
	dotDot
	ellipsis
	leftParen
	rightParen
	leftBracket
	rightBracket
	leftBrace
	rightBrace

	keywordBreak
	keywordContinue
	keywordDo
	keywordElif
	keywordElse
	keywordEnd
	keywordFalse
	keywordFi
	keywordFor
	keywordFunction
	keywordIf
	keywordIsBound
	keywordLocal
	keywordOd
	keywordQuit
	keywordRec
	keywordRepeat
	keywordReturn
	keywordThen
	keywordTrue
	keywordUnbind
	keywordUntil
	keywordWhile
	keywordAssert
)

var spellings = [...]string{
	endOfText: "the end of the input", identifier: "a name", intLiteral: "an integer", floatLiteral: "a float",
	stringLiteral: "a string", charLiteral: "a character", helpLine: "?",

	Plus: "+", Minus: "-", Times: "*", Divide: "/", Mod: "mod", Power: "^", Equal: "=", NotEqual: "<>",
	Less: "<", LessEqual: "<=", Greater: ">", GreaterEqual: ">=", In: "in", And: "and", Or: "or", Not: "not",

	assign: ":=", arrow: "->", colon: ":", comma: ",", semicolon: ";", dot: ".", dotDot: "..", ellipsis: "...",
	leftParen: "(", rightParen: ")", leftBracket: "[", rightBracket: "]", leftBrace: "{", rightBrace: "}",

	keywordBreak: "break", keywordContinue: "continue", keywordDo: "do", keywordElif: "elif", keywordElse: "else",
	keywordEnd: "end", keywordFalse: "false", keywordFi: "fi", keywordFor: "for", keywordFunction: "function",
	keywordIf: "if", keywordIsBound: "IsBound", keywordLocal: "local", keywordOd: "od", keywordQuit: "QUIT",
	keywordRec: "rec", keywordRepeat: "repeat", keywordReturn: "return", keywordThen: "then", keywordTrue: "true",
	keywordUnbind: "Unbind", keywordUntil: "until", keywordWhile: "while", keywordAssert: "Assert",
}

// String returns the token as it is written, or a description if it has no one spelling.
func (t Token) String() string { return spellings[t] }

var keywords, symbols = func() (keywords, symbols map[string]Token) {
	keywords, symbols = map[string]Token{"quit": keywordQuit}, map[string]Token{}
	for token := Plus; int(token) < len(spellings); token++ {
		if spelling := spellings[token]; isLetter(spelling[0]) {
			keywords[spelling] = token
		} else {
			symbols[spelling] = token
		}
	}
	return keywords, symbols
}()

// Keywords returns the reserved words in alphabetical order.
func Keywords() []string { return slices.Sorted(maps.Keys(keywords)) }

// IsName reports whether text can be written as a name without quoting.
func IsName(text string) bool {
	_, reserved := keywords[text]
	for i := range len(text) {
		if !IsNameByte(text[i]) {
			return false
		}
	}
	return text != "" && !reserved
}

// IsNameByte reports whether c may be part of a name.
func IsNameByte(c byte) bool { return isLetter(c) || isDigit(c) || c == '_' || c == '@' }

func isLetter(c byte) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
