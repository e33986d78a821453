package Contracts is
   type Table is array (1 .. 3) of Integer;
   type Link is access Table;
   function Twice (N : Integer) return Integer is (2 * N);

   procedure Nothing (N : Integer) is null with Pre => N > 0;  -- error: illegal-contract 6.1.1(9)
   procedure Set (T : in out Table; N : Integer) with Post => (if N in 1 .. 3 then T'Old (N) = 1);
   procedure Step (T : in out Table; N : Integer) with Post => (if N > 0 then T (N)'Old = 1);
   procedure First (T : in out Table) with Post => T (2) > 0 and then T (1)'Old = 1;
   procedure Move (T : Table; N : in out Integer) with Post => N > 0 and then T (N)'Old = 1;  -- error: illegal-attribute 6.1.1(27)
   procedure Follow (L : Link) with Post => L.all (1) = 0 or else L (2)'Old = 1;  -- error: illegal-attribute 6.1.1(27)
   procedure Each (N : Integer) with Post => (for all I in 1 .. N => Twice (N)'Old > I);  -- error: illegal-attribute 6.1.1(27)
   procedure Early (N : Integer) with Pre => N'Old > 0;  -- error: illegal-attribute 6.1.1(27)
   function Static (N : Integer) return Integer is (N) with Static, Pre => N > 0;  -- error: not-static 6.8(5.7)
   function Endless (N : Integer) return Integer is (Endless (N)) with Static;  -- error: not-static 6.8(5.4)

   protected Gate is
      function Is_Open return Boolean;
      procedure Close with Pre => Is_Open;  -- error: illegal-tasking 9.5(7.2)
      entry Row (1 .. 3) with Pre => Row'Index > 1;
      entry Pass with Pre => Pass'Index > 1;  -- error: illegal-attribute 6.1.1(30.3)
   end Gate;

   package Allowed is
      pragma Unevaluated_Use_Of_Old (Allow);
      procedure Move (T : Table; N : in out Integer) with Post => N > 0 and then T (N)'Old = 1;
   end Allowed;

   package Roots is
      type Root is tagged null record;
      procedure Free (R : Root);
      procedure Bound (R : Root; N : Integer) with Pre'Class => N > 0;
      procedure Fail (R : Root) with No_Return;
      type Facet is interface;
      procedure Bound (F : Facet; N : Integer) is abstract with Pre'Class => N > 5;
      type Vague is interface;
      procedure Any (V : Vague) is abstract with Post => True;  -- error: illegal-contract 6.1.1(9)
   end Roots;

   package Heirs is
      type Heir is new Roots.Root with null record;
      overriding procedure Free (H : Heir) with Pre'Class => True;  -- error: illegal-contract 6.1.1(17.1)
      overriding procedure Bound (H : Heir; N : Integer) with Pre'Class => N > -1;
      overriding procedure Fail (H : Heir);  -- error: illegal-contract 6.5.1(6)
      type Both is new Roots.Root and Roots.Facet with null record;  -- error: illegal-contract 6.1.1(16)
      type Settled is new Roots.Root and Roots.Facet with null record;
      overriding procedure Bound (S : Settled; N : Integer);
      type Open is abstract new Roots.Root and Roots.Facet with null record;
      type Borrower is new Roots.Root with null record;
      procedure Loose (B : Borrower; N : Integer);
      overriding procedure Bound (B : Borrower; N : Integer) renames Loose;  -- error: illegal-contract 6.1.1(17)
   end Heirs;

   package Shapes is
      type Shape is abstract tagged null record;
      function Is_Valid (S : Shape) return Boolean is abstract;
      procedure Draw (S : Shape) is abstract with Pre'Class => Is_Valid (S);
      procedure Erase (S : Shape) with Pre => Is_Valid (S);  -- error: abstract-call 3.9.3(7)
      procedure Move (S : Shape) with Pre => Is_Valid (Shape'Class (S));
   end Shapes;
end Contracts;
