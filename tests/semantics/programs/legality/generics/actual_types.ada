with Ada.Containers.Vectors;
package Actual_Types is
   type Shape is tagged null record;
   procedure Draw (S : Shape) is null;
   type Ghost is abstract new Shape with null record;
   procedure Draw (S : Ghost) is abstract;
   type Faint is abstract new Shape with null record;
   type Box (Side : Natural) is new Shape with null record;
   type Sized (Length : Natural) is null record;
   type Copy (Count : Natural) is new Sized (Count);
   type Fixed (Count : Natural) is new Sized (3);  -- error: illegal-discriminant 3.7(14)
   type Signed (Length : Integer) is null record;
   subtype Three is Sized (3);
   type Door is limited null record;

   generic type T is private; package Any is end;
   package A1 is new Any (Three);
   package A2 is new Any (String);  -- error: illegal-generic-actual 12.5.1(6)
   package A3 is new Any (Door);  -- error: illegal-generic-actual 12.5(7)
   package A4 is new Any (Ghost);  -- error: illegal-generic-actual 12.5.1(18)
   package A5 is new Ada.Containers.Vectors (Positive, String);  -- error: illegal-generic-actual 12.5.1(6)

   generic type T (N : Natural) is private; package Known is end;
   package K1 is new Known (Sized);
   package K2 is new Known (Integer);  -- error: illegal-generic-actual 12.5.1(12)
   package K3 is new Known (Three);  -- error: illegal-generic-actual 12.5.1(13)
   package K4 is new Known (Signed);  -- error: illegal-generic-actual 12.5.1(14)

   generic type T is new Natural; package Counts is end;
   package C1 is new Counts (Positive);
   package C2 is new Counts (Integer);  -- error: illegal-generic-actual 12.5.1(7)
   package C3 is new Counts (Integer'Base);  -- error: illegal-generic-actual 12.5.1(8)

   generic type T is new Sized; package Heirs is end;
   package H1 is new Heirs (Copy);
   package H2 is new Heirs (Three);  -- error: illegal-generic-actual 12.5.1(9)
   package H3 is new Heirs (Fixed);  -- error: illegal-generic-actual 12.5.1(10)
   package H4 is new Heirs (Signed);  -- error: illegal-generic-actual 12.5.1(5.1)

   generic type T (<>) is abstract new Shape with private; package Shapes is end;
   package S1 is new Shapes (Box);
   package S2 is new Shapes (Shape'Class);
   package S3 is new Shapes (Faint);
   package S4 is new Shapes (Ghost);  -- error: illegal-generic-actual 3.9.3(9)

   type Naturals is array (Positive range <>) of Natural;
   type Integers is array (Positive range <>) of aliased Integer;
   type Plain is array (Positive range <>) of Integer;
   type From_Zero is array (Natural range <>) of aliased Integer;
   subtype Pair is Integers (1 .. 2);
   generic type T is array (Positive range <>) of aliased Integer; package Rows is end;
   package R1 is new Rows (Integers);
   package R2 is new Rows (Pair);  -- error: illegal-generic-actual 12.5.3(5)
   package R3 is new Rows (From_Zero);  -- error: illegal-generic-actual 12.5.3(6)
   package R4 is new Rows (Naturals);  -- error: illegal-generic-actual 12.5.3(7)
   package R5 is new Rows (Plain);  -- error: illegal-generic-actual 12.5.3(8)

   type General is access all Integer;
   type Pooled is access Integer;
   type Reader is access constant Integer;
   type To_Natural is access all Natural;
   subtype Present is not null General;
   generic type T is access all Integer; package Pointers is end;
   package P1 is new Pointers (General);
   package P2 is new Pointers (Pooled);  -- error: illegal-generic-actual 12.5.4(4)
   package P3 is new Pointers (Reader);  -- error: illegal-generic-actual 12.5.4(4)
   package P4 is new Pointers (Present);  -- error: illegal-generic-actual 12.5.4(4)
   package P5 is new Pointers (To_Natural);  -- error: illegal-generic-actual 12.5.4(3)

   type On_Integer is access procedure (X : Integer);
   type On_Natural is access procedure (X : Natural);
   generic type T is access procedure (N : Integer); package Callbacks is end;
   package B1 is new Callbacks (On_Integer);
   package B2 is new Callbacks (On_Natural);  -- error: illegal-generic-actual 12.5.4(5)

   type Lock is limited interface;
   type Mutex is limited interface and Lock;
   type Other is limited interface;
   type Worker is task interface and Lock;
   generic type T is limited interface and Lock; package Locks is end;
   package L1 is new Locks (Mutex);
   package L2 is new Locks (Other);  -- error: illegal-generic-actual 12.5.5(3)
   package L3 is new Locks (Worker);  -- error: illegal-generic-actual 12.5.5(4)

   type Later;
   generic type T; package Names is end;
   generic type T is tagged; package Tagged_Names is end;
   package N1 is new Names (Later);
   package N2 is new Any (Later);  -- error: illegal-generic-actual 3.10.1(10)
   package N3 is new Tagged_Names (Integer);  -- error: illegal-generic-actual 12.5(7)
   type Later is null record;
end Actual_Types;
