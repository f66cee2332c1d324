use idiv::IntegerDivision;

#[derive(IntegerDivision)]
struct Tagged(i64, PhantomData);

struct PhantomData(&'static str);

fn main() {}
