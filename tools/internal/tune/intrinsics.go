package tune

// intrinsics are functions of the runtime that WebAssembly has one instruction for, or needs none for.
// As with a call, the arguments are at SP, and the result follows them.
var intrinsics = map[string][]instruction{
	// Both agree with Go on NaN and on the sign of 0.
	"runtime.fmin64": {sp, sp, access(f64Load, 0), sp, access(f64Load, 8), bare(f64Min), access(f64Store, 16)},
	"runtime.fmax64": {sp, sp, access(f64Load, 0), sp, access(f64Load, 8), bare(f64Max), access(f64Store, 16)},

	"runtime.memmove":              {sp, access(i32Load, 0), sp, access(i32Load, 8), sp, access(i32Load, 16), {prefixed, memoryCopy, "\x00\x00"}},
	"runtime.memclrNoHeapPointers": {sp, access(i32Load, 0), with(i32Const, 0), sp, access(i32Load, 8), {prefixed, memoryFill, "\x00"}},
	"runtime.publicationBarrier":   {},

	// A module has one thread. Type assertions and the allocator call these.
	"internal_runtime_atomic.Loadp":  {sp, sp, access(i32Load, 0), access(i64Load, 0), access(i64Store, 8)},
	"internal_runtime_atomic.Load64": {sp, sp, access(i32Load, 0), access(i64Load, 0), access(i64Store, 8)},
	"internal_runtime_atomic.Load":   {sp, sp, access(i32Load, 0), access(i32Load, 0), access(i32Store, 8)},
}

var sp = with(localGet, localSP)

// access is a load or a store that promises no alignment.
func access(op byte, offset int64) instruction { return instruction{op, offset, "\x00"} }
