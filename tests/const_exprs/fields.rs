//! The field types of a struct that has a formula.

#[denary::const_exprs]
mod items {
    /// Not the standard one.
    #[derive(Clone, Debug, Default, PartialEq)]
    pub struct Vec<T, const CAPACITY: usize>(pub Option<T>);

    #[derive(Clone, Debug, Default, PartialEq)]
    pub struct Packet<const N: usize>(pub Vec<[u8; N + 1], { N + 2 }>);

    pub struct Driver<const N: usize> {
        pub memory: &'static [u8; N * 2],
        pub packet: &'static Packet<N>,
        pub stated: [[(); N + 1]; N + 2],
    }

    #[derive(Clone, Copy)]
    pub struct View<'a, 'b, const N: usize>(pub &'a &'b [u8; N]);

    #[derive(Clone, Copy)]
    pub struct Views<'a, 'b, const N: usize> {
        pub same: View<'a, 'b, N>,
        pub longer: View<'a, 'b, { N + 1 }>,
    }

    pub trait Digest {
        #[type_const]
        const OUT: usize;
    }

    impl Digest for u8 {
        #[type_const]
        const OUT: usize = 2;
    }

    #[derive(Clone, Debug)]
    pub struct Output<D: Digest>(pub [u8; D::OUT]);
    pub struct Buffer<D: Digest>(pub Vec<u8, { D::OUT }>);

    #[derive(Clone)]
    pub struct Raw<const N: usize>(pub [u8; N / 8], pub Vec<u8, { N / 8 }>);

    #[derive(Clone)]
    pub struct Pool<const N: usize>(pub Raw<N>)
    where
        [(); N / 8]:;

    pub type Spare<const N: usize> = Vec<u8, { N / 8 }>;

    pub trait Policy<const N: usize>
    where
        [(); N / 8]:,
    {
        fn put(pool: &mut Pool<N>, spare: Spare<N>);
    }

    impl<const N: usize> Policy<N> for ()
    where
        [(); N / 8]:,
    {
        fn put(pool: &mut Pool<N>, spare: Spare<N>) {
            pool.0.1 = spare;
        }
    }

    pub trait Storage {}
    impl<const N: usize> Storage for Raw<N> where [(); N / 8]: {}
    pub struct Cache<S: Storage>(pub S);

    /// Only an impl that has the formula shows that its field is a valid type.
    pub struct Cached<const N: usize>(pub Cache<Raw<N>>)
    where
        [(); N / 8]:;

    pub struct Outer<const N: usize>(pub Cached<N>)
    where
        [(); N / 8]:;

    pub struct Order {
        pub id: [u8; Self::LEN],
    }

    impl Order {
        pub const LEN: usize = 3;
    }
}

use items::*;

#[test]
pub fn a_field_may_have_any_type() {
    static PACKET: Packet<1> = Packet(Vec::<[u8; 2], 3>(None));
    let driver = Driver::<1> {
        memory: &[1, 2],
        packet: &PACKET,
        stated: [[(); 2]; 3],
    };
    assert_eq!(
        (driver.memory, driver.packet.clone(), driver.stated.len()),
        (&[1, 2], Packet::default(), 3)
    );
    let views = Views::<1> {
        same: View(&&[1]),
        longer: View(&&[2, 3]),
    };
    let copy = views;
    assert_eq!(copy.same.0[0] + views.longer.0[1], 4);
    assert_eq!(Output::<u8>([1, 2]).clone().0, [1, 2]);
    assert_eq!(Buffer::<u8>(Vec::<u8, 2>(None)).0.0, None);
    assert_eq!(Order { id: [0; 3] }.id.len(), Order::LEN);
}

#[test]
pub fn a_trait_names_a_nested_struct() {
    let mut pool = Pool::<16>(Raw([0; 2], Vec(None)));
    <()>::put(&mut pool, Vec(Some(1)));
    let cached = Outer::<16>(Cached(Cache(pool.clone().0))).0;
    assert_eq!((cached.0.0.0, cached.0.0.1), ([0; 2], Vec(Some(1))));
}

#[denary::const_exprs]
struct Named<const N: usize>(std::collections::BTreeMap<u8, Raw<N>>)
where
    [(); N / 8]:;

#[denary::const_exprs]
struct Directory<const N: usize>(Named<N>)
where
    [(); N / 8]:;

#[test]
pub fn a_struct_holds_one_that_has_a_collection() {
    let directory = Directory::<8>(Named([(1, Raw([7], Vec(None)))].into()));
    assert_eq!(directory.0.0[&1].0, [7]);
}
