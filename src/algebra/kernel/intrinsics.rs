//! The one place where vector intrinsics are called.

/// Writes trait methods whose bodies are intrinsics, for a token from `feature_token!`. A pointer in a
/// body must come from a slice cut, or masked, to the length that the intrinsic touches.
macro_rules! intrinsic_methods {
    ($(fn $name:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)? $body:block)*) => {$(
        #[inline(always)]
        fn $name(self, $($parameter: $type),*) $(-> $result)? {
            // SAFETY: `self` is a token, so the processor has the instructions used here. Loads and
            // stores are unaligned ones, and stay within a slice whose length has been checked.
            unsafe { $body }
        }
    )*};
}
pub(super) use intrinsic_methods;
