(x² + 1) · (x⁴ − nothing)
$x^{10} \cdot \left(x + y\right)$
	x +	tabbed
fn halve(n) = n/2
for k in [2, 3] {
  halve(k)
}
[x^1, x^2, x^3, x^4, x^5, x^6, x^7, x^8, x^9, x^10, x^11, x^12, x^13, x^14, x^15, 1/0, x^16, x^17, x^18, x^19, x^20, x^21, x^22, x^23, x^24, x^25, x^26, x^27, x^28, x^29, x^30, x^31, x^32, x^33, x^34, x^35]
