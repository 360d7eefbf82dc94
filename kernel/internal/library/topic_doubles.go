package library

import "github.com/burnside-kernel/burnside/kernel/internal/library/doubles"

func init() { register(&doubles.Topic) }
