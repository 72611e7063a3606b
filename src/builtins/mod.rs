//! The function table: one entry for each built-in, with its signature, summary and example.

mod codes;
mod conversion;
mod crc;
mod elements;
mod euclid;
mod factoring;
mod finding;
mod help;
mod integers;
mod lists;
mod matrices;
mod methods;
mod periods;
mod polynomials;
mod reasons;
mod rings;
mod sequences;
mod statements;
#[cfg(test)]
mod tests;
mod translations;

use crate::eval::Library;

pub static LIBRARY: Library = Library {
    topics: &[
        conversion::TOPIC,
        lists::TOPIC,
        integers::TOPIC,
        euclid::TOPIC,
        polynomials::TOPIC,
        factoring::TOPIC,
        periods::TOPIC,
        finding::TOPIC,
        rings::TOPIC,
        elements::TOPIC,
        matrices::TOPIC,
        sequences::TOPIC,
        codes::TOPIC,
        crc::TOPIC,
        methods::TOPIC,
    ],
    translations: translations::TRANSLATIONS,
    help: help::help,
};
