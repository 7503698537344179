//! What the compiler says to each usual mistake. After a change, `TRYBUILD=overwrite` rewrites the snapshots.

#[test]
fn each_mistake_gives_its_own_error() {
    trybuild::TestCases::new().compile_fail("mistakes/*.rs");
}

#[test]
fn no_snapshot_shows_typenum_digits() {
    let files = std::fs::read_dir("mistakes").unwrap().map(|entry| entry.unwrap().path());
    for snapshot in files.filter(|path| path.extension().is_some_and(|ending| ending == "stderr")) {
        let text = std::fs::read_to_string(&snapshot).unwrap();
        assert!(!text.contains("UInt<") && !text.contains("UTerm"), "{}", snapshot.display());
    }
}

#[test]
fn a_mistake_in_the_derive_is_one_error() {
    let files = std::fs::read_dir("mistakes").unwrap().map(|entry| entry.unwrap().path());
    for snapshot in
        files.filter(|path| path.to_string_lossy().contains("derive_") && path.extension().unwrap() == "stderr")
    {
        let text = std::fs::read_to_string(&snapshot).unwrap();
        assert_eq!(text.lines().filter(|line| line.starts_with("error")).count(), 1, "{}", snapshot.display());
    }
}
