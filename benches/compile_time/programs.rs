pub fn run(_: &denary_harness::Compiler) {}
