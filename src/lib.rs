#![allow(dead_code,unused_imports)]
pub mod algebra; mod eval; mod explain; mod render; mod syntax; mod textbook;
