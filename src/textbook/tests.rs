//! Each method equals the default, and each step that it records is true.

use super::elimination::{Goal, Operation};
use super::multiply::Event;
use super::power::Multiplier;
use super::*;
use crate::algebra::poly::Modulus;
use crate::algebra::random::Random;
use crate::algebra::tests::{element, field, matrix, monic, small_fields, two_to};
use crate::algebra::{Elem, Int, Poly, Ring};

/// Runs `test` many times on small fields, and on a few large ones.
fn on_fields(mut test: impl FnMut(&Ring, &mut Random)) {
    let random = &mut Random(1);
    for field in small_fields().into_iter().chain([
        field(65537, 1),
        field(2, 8),
        field(two_to(64) + 13, 1),
        field(2, 65),
    ]) {
        (0..12).for_each(|_| test(&field, random));
    }
}

fn recorded<T, R>(run: impl FnOnce(&mut Trace<T>) -> R) -> (R, Trace<T>) {
    let mut trace = Trace::new(true);
    (run(&mut trace), trace)
}

fn steps<T>(trace: &Trace<T>) -> Vec<&T> {
    trace.whole().expect("the examples are short")
}

#[test]
fn each_row_of_a_division_follows_from_the_one_above() {
    on_fields(|field, random| {
        let (polys, a) = (field.polys(), field.polys().random(12, random));
        let b = polys.scale(&monic(field, 4, random), &field.primitive_element().unwrap());
        let (result, trace) = recorded(|trace| divide::long_division(polys, &a, &b, trace).unwrap());
        let last = steps(&trace).into_iter().fold(&a, |above, step| {
            assert!(step.term.weight() == 1 && step.subtracted == polys.mul(&step.term, &b));
            assert!(
                step.remainder == polys.sub(above, &step.subtracted) && step.remainder.len() < above.len()
            );
            &step.remainder
        });
        assert!(result == polys.div_rem(&a, &b) && *last == result.1);
    });
}

#[test]
fn each_row_of_euclid_is_a_combination() {
    on_fields(|field, random| {
        let (polys, a, b) = (field.polys(), field.polys().random(9, random), field.polys().random(7, random));
        let ((bezout, _), trace) = recorded(|trace| divide::euclid(polys, &a, &b, trace).unwrap());
        steps(&trace).into_iter().fold((&a, &b), |(upper, lower), step| {
            let [r, s, t] = &step.row;
            assert_eq!(*r, polys.add(&polys.mul(s, &a), &polys.mul(t, &b)));
            assert_eq!(polys.div_rem(upper, lower), (step.quotient.clone(), r.clone()));
            (lower, r)
        });
        assert_eq!(bezout, <[Poly; 3]>::from(polys.xgcd(&a, &b)));
    });
}

#[test]
fn the_multiplications_agree_at_every_node() {
    on_fields(|field, random| {
        let (polys, a, b) = (field.polys(), field.polys().random(4, random), field.polys().random(4, random));
        let (product, trace) = recorded(|trace| multiply::schoolbook(polys, &a, &b, trace));
        assert!(
            product == polys.mul(&a, &b)
                && steps(&trace).iter().all(|step| step.product == polys.mul(&a, &step.term))
        );
        for limit in [1, 2, 60] {
            let (result, trace) = recorded(|trace| multiply::karatsuba(polys, &a, &b, limit, trace));
            let mut open = Vec::new();
            for visit in steps(&trace) {
                match &visit.event {
                    Event::Split { factors: [a, b], .. } => open.push(polys.mul(a, b)),
                    Event::Direct { factors: [a, b], product } => assert_eq!(*product, polys.mul(a, b)),
                    Event::Join { product, .. } => assert_eq!(Some(product), open.pop().as_ref()),
                }
            }
            assert!(result == product && open.is_empty());
        }
        let modulus = Modulus::new(field, monic(field, 4, random));
        let (result, trace) = recorded(|trace| multiply::shift_reduce(&modulus, &a, &b, trace));
        assert_eq!(result, modulus.reduce(product));
        assert!(steps(&trace).iter().all(|step| step.sum == modulus.mul(&a, &b.slice(0..step.exponent + 1))));
        assert!(
            !field.has_characteristic_two()
                || multiply::spread(polys, &a, &mut Trace::new(false)) == polys.mul(&a, &a)
        );
    });
}

#[test]
fn each_step_of_a_power_has_its_exponent() {
    // Under addition, the power of 1 is the exponent itself.
    for exponent in (1..600).chain([11749]).map(Int::from) {
        let add = &mut |a: &Int, b: &Int| Ok::<_, ()>(a + b);
        let mut multiplier = Multiplier::new(add);
        let (result, trace) = recorded(|trace| multiplier.right_to_left(&Int::ONE, &exponent, trace));
        assert!(
            result == Ok(exponent.clone()) && steps(&trace).iter().all(|bit| bit.square == two_to(bit.place))
        );
        let binary = format!("{exponent:b}");
        assert_eq!(
            (multiplier.cost.squarings, multiplier.cost.multiplications),
            (binary.len() - 1, binary.matches('1').count() - 1)
        );
        for window in (1..=4).flat_map(|width| [(width, false), (width, true)]) {
            let (result, trace) =
                recorded(|trace| multiplier.left_to_right(&Int::ONE, &exponent, window, trace));
            assert!(
                result == Ok(exponent.clone())
                    && steps(&trace).iter().all(|step| step.value == step.exponent)
            );
        }
    }
}

#[test]
fn the_tests_for_irreducibility_agree() {
    on_fields(|field, random| {
        let (polys, f) = (field.polys(), monic(field, 2 + random.word() as usize % 4, random));
        let (verdict, trace) = recorded(|trace| irreducible::by_rabin(polys, &f, trace));
        assert_eq!(
            [verdict, irreducible::by_gcds(polys, &f, Trace::new(false)).verdict],
            [polys.is_irreducible(&f); 2]
        );
        let modulus = Modulus::new(field, f.clone());
        for step in steps(&trace) {
            assert_eq!(
                polys.add(&step.difference, &polys.x()),
                modulus.pow(&polys.x(), &field.size().pow(step.index))
            );
        }
        assert!(
            !irreducible::is_searched(polys)
                || irreducible::by_trial(polys, &f, &mut Trace::new(false)) == verdict
        );
    });
}

#[test]
fn the_factoring_methods_agree() {
    on_fields(|field, random| {
        let polys = field.polys();
        let f = polys.product(
            &[(5, 1), (1, 2), (1, 3)].map(|(degree, times)| polys.pow(&monic(field, degree, random), times)),
        );
        let (factors, radical) = (polys.factor(&f), polys.radical(&f));
        assert_eq!(squarefree::decompose(polys, &f, &mut Trace::new(false)), polys.squarefree(&f));
        let basis = berlekamp::kernel(polys, &radical).unwrap().basis;
        let modulus = Modulus::new(field, radical.clone());
        assert!(basis.iter().all(|h| modulus.pow(h, field.size()) == *h));
        let refined = berlekamp::refine(polys, &radical, &basis, &mut Trace::new(false)).unwrap();
        assert_eq!(factor::with_multiplicities(polys, &f, refined), factors);
        let products = factor::distinct_degree(polys, &radical, &mut Trace::new(false));
        assert_eq!(products, polys.distinct_degree(radical));
        let split = products.iter().flat_map(|(product, degree)| {
            factor::equal_degree(polys, product, *degree, &mut Trace::new(false))
        });
        assert_eq!(factor::with_multiplicities(polys, &f, split.collect()), factors);
        assert!(
            !irreducible::is_searched(polys)
                || factor::by_trial(polys, &f, &mut Trace::new(false)) == factors
        );
    });
}

#[test]
fn minimal_polynomials_and_orders_agree() {
    on_fields(|field, random| {
        let a = Some(element(field, random)).filter(|a| !a.is_zero()).unwrap_or(Elem::ONE);
        assert_eq!(
            minpoly::by_conjugates(field, &a, &mut Trace::new(false)).unwrap(),
            field.minpoly(&a).unwrap()
        );
        assert_eq!(
            minpoly::by_dependence(field, &a, &mut Trace::new(false)).unwrap(),
            field.minpoly(&a).unwrap()
        );
        let (found, trace) =
            recorded(|trace| order::order(field, &a, &field.unit_exponent().unwrap(), trace));
        assert_eq!(found, field.order(&a).unwrap().value());
        assert!(steps(&trace).iter().all(|test| &test.exponent * &test.prime == test.multiple
            && test.power == field.pow(&a, &test.exponent)));
    });
}

#[test]
fn replaying_the_row_operations_gives_each_matrix() {
    on_fields(|field, random| {
        let (polys, a) = (field.polys(), matrix(field, 4, 5, random));
        let (echelon, trace) = recorded(|trace| elimination::eliminate(&a, Goal::Reduced, trace));
        let mut rows = a.rows().to_vec();
        for stage in steps(&trace) {
            for operation in steps(&stage.operations) {
                match operation {
                    Operation::Swap(i, j) => rows.swap(*i, *j),
                    Operation::Scale { row, by } => rows[*row] = polys.scale(&rows[*row], by),
                    Operation::Subtract { row, times, other } => {
                        rows[*row] = polys.sub(&rows[*row], &polys.scale(&rows[*other], times))
                    }
                }
            }
            assert_eq!(stage.matrix.rows(), rows);
        }
        assert!(echelon.matrix.rows() == rows && echelon.matrix == a.rref().unwrap().0);
    });
}

#[test]
fn a_long_trace_keeps_its_ends_and_one_that_is_off_builds_nothing() {
    let trace: Trace<usize> = (0..1000).collect();
    let next = trace.entries().fold(0, |next, entry| match entry {
        Entry::Step(&step) => (assert_eq!(step, next), next + 1).1,
        Entry::Gap(count) => next + count,
    });
    assert!(next == 1000 && trace.whole().is_none());
    Trace::<()>::new(false).record(|| panic!("no one asked"));
}
