package library

import "github.com/burnside-kernel/burnside/kernel/internal/library/groups"

func init() { register(&groups.Topic) }
