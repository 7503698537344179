//! What the compiler says to each usual mistake. After a change, `TRYBUILD=overwrite` rewrites the snapshots.
#![cfg(feature = "async")]

#[test]
fn each_mistake_gives_its_own_error() {
    trybuild::TestCases::new().compile_fail("tests/ui/mistakes/*.rs");
}
