package library

import "github.com/burnside-kernel/burnside/kernel/internal/library/blocks"

func init() { register(&blocks.Topic) }
