//! Registers, codes and CRCs.

use super::*;
use crate::algebra::code::sequence::{lfsr, massey};
use crate::algebra::code::{Code, crc_catalogue};

#[test]
fn berlekamp_massey_recovers_each_register() {
    let random = &mut Random(1);
    for field in fields() {
        for degree in [1, 2, 7, 12] {
            let f = Polynomial::of(&field, monic(&field, degree, random));
            // From 0, …, 0, 1 no shorter register gives the same sequence.
            let impulse: Vec<Elem> = field.polys().monomial(Elem::ONE, degree - 1).coeffs().collect();
            let sequence = lfsr(&f, &impulse, 2 * degree + degree % 2).unwrap();
            assert_eq!(massey(&field, &sequence, |_| ()).characteristic(), *f.poly(), "{field}");
        }
        for length in 0..10 {
            let any: Vec<Elem> = (0..length).map(|_| element(&field, random)).collect();
            let register = massey(&field, &any, |_| ());
            assert_eq!(
                lfsr(&Polynomial::of(&field, register.characteristic()), &any[..register.length], length)
                    .unwrap(),
                any,
                "{field}"
            );
        }
    }
}

fn codes() -> Vec<Code> {
    let bch =
        |field: Ring, n, distance, first: i32| Code::bch(&field, n, distance, &first.into(), None).unwrap();
    let reed_solomon = |field: Ring, n, k, first: i32, step: i32| {
        let alpha = field.pow(&field.primitive_element().unwrap(), &step.into());
        Code::reed_solomon(&field, n, k, &first.into(), Some(alpha)).unwrap()
    };
    let cyclic = |p: i32, n, g: &[i64]| {
        Code::cyclic(n, &Polynomial::new(&field(p, 1), g.iter().copied()).unwrap()).unwrap()
    };
    vec![
        cyclic(2, 7, &[1, 0, 1, 1]),
        cyclic(2, 6, &[1, 0, 1, 0, 1]),
        cyclic(2, 23, &[1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1]),
        cyclic(3, 11, &[1, 1, -1, 1, 0, -1]),
        bch(field(2, 1), 15, 5, 1),
        bch(field(2, 1), 21, 6, 0),
        bch(field(2, 1), 127, 21, 1),
        bch(field(3, 1), 8, 4, 2),
        bch(field(2, 2), 17, 4, -1),
        bch(field(3, 2), 10, 5, 3),
        reed_solomon(field(5, 1), 4, 2, 1, 1),
        reed_solomon(field(929, 1), 20, 11, 0, 1),
        reed_solomon(field(2, 8), 40, 24, 112, 11),
        reed_solomon(field(two_to(64) + 13, 1), 9, 3, 5, 1),
    ]
}

#[test]
fn errors_and_erasures_within_the_bound_are_corrected() {
    let random = &mut Random(2);
    for code in codes() {
        let (polys, bound) = (code.polys(), code.decoding_distance() - 1);
        for (erasures, errors) in (0..=bound)
            .flat_map(|erasures| (0..=(bound - erasures) / 2).map(move |errors| (erasures, errors)))
        {
            let message = polys.random(code.dimension(), random);
            let mut places: Vec<usize> = (0..code.length).collect();
            places.sort_by_cached_key(|_| random.word());
            let spoil = |word, &place| polys.add_shifted(word, &polys.random(1, random), place);
            let word = places[..erasures + errors].iter().fold(code.encode(&message), spoil);
            assert_eq!(
                code.decode(&word, &places[..erasures]).unwrap().message,
                message,
                "length {}",
                code.length
            );
        }
    }
}

#[test]
fn every_word_of_a_small_code_decodes_exactly_when_a_codeword_is_near() {
    let count =
        |code: &Code, length: usize| usize::try_from(code.field.size().pow(length)).unwrap_or(usize::MAX);
    for code in codes().iter().filter(|code| count(code, code.length) <= 1 << 15) {
        let (polys, radius) = (code.polys(), (code.decoding_distance() - 1) / 2);
        let messages = (0..count(code, code.dimension())).map(|n| polys.nth(&n.into()));
        let codewords: Vec<(Poly, Poly)> = messages.map(|message| (code.encode(&message), message)).collect();
        assert_eq!(code.min_distance().ok(), codewords[1..].iter().map(|word| word.0.weight()).min());
        for word in (0..count(code, code.length)).map(|n| polys.nth(&n.into())) {
            let near = codewords.iter().find(|codeword| polys.sub(&codeword.0, &word).weight() <= radius);
            assert_eq!(
                code.decode(&word, &[]).ok().map(|decoding| decoding.message).as_ref(),
                near.map(|near| &near.1)
            );
        }
    }
}

#[test]
fn each_catalogued_crc_gives_its_check_value() {
    for (name, _, _, [.., check]) in crc_catalogue::CATALOGUE {
        assert_eq!(
            crc_catalogue::named(name).unwrap().compute(b"123456789").value.low_u128(),
            *check,
            "{name}"
        );
    }
    assert!(crc_catalogue::names().all(|name| crc_catalogue::named(&name.to_lowercase()).is_some()));
}
