package tune

import "slices"

// kernelName is the inner loop of every dense product and solve. Go 1.26 writes no vector
// instructions for WebAssembly, so its body is replaced by one that takes two columns at a time.
const kernelName = "github.com_queuelab_queuelab_solvers_internal_linalg.addFourRowsToPair"

// Where the kernel's arguments are, from SP. A slice is an address, a length and a capacity.
const (
	upperAt, lengthAt = 0, 8
	lowerAt, rowsAt   = 24, 48
	strideAt          = 72
	xAt, yAt          = 80, 88
)

// The kernel's locals. Lengths and places in a row are in bytes.
const (
	localPlace   = localSP + 1
	localLength  = localPlace + 1
	localSums    = localLength + 1  // two addresses: upper and lower
	localRows    = localSums + 2    // four addresses
	localFactors = localRows + 4    // eight vectors: x and y, each entry in both lanes
	localValues  = localFactors + 8 // four vectors
)

// vectorKernel does the same sums in the same order as the Go function. Its caller checks the bounds.
// It calls nothing, so it needs no return address on Go's stack.
func vectorKernel() function {
	const i32, v128, pairBytes = 0x7f, 0x7b, 16
	argument := func(at int64) []instruction { return []instruction{sp, access(i32Load, at)} }
	inBytes := func(at int64) []instruction { return append(argument(at), with(i32Const, 8), bare(i32Mul)) }
	set := func(local int, value ...[]instruction) []instruction {
		return append(slices.Concat(value...), with(localSet, local))
	}
	code := slices.Concat(loadSP, set(localLength, inBytes(lengthAt)),
		set(localSums, argument(upperAt)), set(localSums+1, argument(lowerAt)), set(localRows, argument(rowsAt)))
	for r := range 3 {
		code = append(code, set(localRows+r+1, inBytes(strideAt), []instruction{with(localGet, localRows+r), bare(i32Add)})...)
	}
	for k := range 8 {
		code = append(code, set(localFactors+k, argument([]int64{xAt, yAt}[k/4]), []instruction{vectorAccess(load64Splat, 8*(k%4))})...)
	}
	place, length := with(localGet, localPlace), with(localGet, localLength)
	next := []instruction{place, with(i32Const, pairBytes), bare(i32Add)}
	storeOne := vectorAccess(store64Lane, 0)
	storeOne.extra += "\x00" // the lane
	return function{name: kernelName, locals: []byte{2, localFactors - localSP, i32, 12, v128}, code: slices.Concat(code,
		[]instruction{with(block, void), with(loop, void)},
		next, []instruction{length, bare(i32GtU), with(brIf, 1)},
		addColumns(vectorAccess(v128Load, 0), vectorAccess(v128Store, 0)),
		set(localPlace, next), []instruction{with(br, 0), bare(end), bare(end)},
		[]instruction{length, place, bare(i32GtU), with(ifThen, void)},
		addColumns(vectorAccess(load64Zero, 0), storeOne),
		[]instruction{bare(end), with(i32Const, 0), bare(end)},
	)}
}

// addColumns adds to both sums the products for the one or two columns that load and store move.
func addColumns(load, store instruction) (code []instruction) {
	address := func(row int) []instruction {
		return []instruction{with(localGet, row), with(localGet, localPlace), bare(i32Add)}
	}
	for r := range 4 {
		code = slices.Concat(code, address(localRows+r), []instruction{load, with(localSet, localValues+r)})
	}
	for sum := range 2 {
		code = slices.Concat(code, address(localSums+sum), address(localSums+sum), []instruction{load})
		for r := range 4 {
			code = append(code, with(localGet, localFactors+4*sum+r), with(localGet, localValues+r), with(vector, f64x2Mul))
			if r > 0 {
				code = append(code, with(vector, f64x2Add))
			}
		}
		code = append(code, with(vector, f64x2Add), store)
	}
	return code
}

// vectorAccess is a load or a store that promises no alignment.
func vectorAccess(op int64, offset int) instruction {
	return instruction{vector, op, string(appendUnsigned([]byte{0}, offset))}
}
