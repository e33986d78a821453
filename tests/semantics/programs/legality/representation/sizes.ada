with System;
package Sizes is
   type Level is range 0 .. 300 with Size => 8;  -- error: illegal-representation 13.1(12)
   type Biased is range 100 .. 103 with Size => 2;
   type Fraction is delta 0.125 range -16.0 .. 16.0 with Size => 8;
   type Coarse is delta 0.125 range 0.0 .. 1.0 with Small => 0.5;  -- error: illegal-representation 3.5.9(8)
   type Bits is array (1 .. 9) of Boolean with Pack, Size => 8;  -- error: illegal-representation
   type Loose is array (1 .. 8) of Boolean with Size => 8;  -- error: illegal-representation 13.1(13)
   type Pair is record
      Low, High : Boolean;
   end record with Size => 8;  -- error: illegal-representation 13.1(13)
   type Words is array (1 .. 2) of Integer with Component_Size => 8;  -- error: illegal-representation
   type Odd is range 1 .. 2 with Alignment => 3;  -- error: illegal-representation
   type Sent is range 1 .. 2 with Stream_Size => 12;  -- error: illegal-representation 13.13.2(1.5)
   Flag : Boolean with Size => 1;  -- error: illegal-representation

   type Code is mod 2 ** 8;
   type Frame is record
      Code : Boolean;
   end record with Size => Code'Size;

   type Falling is (High, Low);
   for Falling use (High => 2, Low => 1);  -- error: illegal-representation 13.4(6)
   type Shuffled is (One, Two);
   for Shuffled use (Two => 20, One => 10);
   type Short is (A, B, C);
   for Short use (1, 2);  -- error: illegal-representation
   type Gap is (D, E, F);
   for Gap use (D => 1, F => 2);  -- error: missing-choice
   type Rest is (G, H);
   for Rest use (G => 1, others => 2);  -- error: illegal-representation 13.4(4)
   type Sparse is (Near, Far) with Size => 8;  -- error: illegal-representation 13.1(12)
   for Sparse use (0, 1000);

   type Register (Wide : Boolean := False) is record
      Mode, Extra, Again, Below : Biased;
      Count : Integer;
      Where : System.Address;
      case Wide is
         when True => Long : Code;
         when False => Brief : Boolean;
      end case;
   end record;
   for Register use record
      Wide at 0 range 0 .. 0;
      Mode at 0 range 1 .. 2;
      Extra at 0 range 2 .. 3;  -- error: illegal-representation 13.5.1(11)
      Mode at 0 range 4 .. 5;  -- error: illegal-representation 13.5.1(11)
      Below at -1 range 0 .. 1;  -- error: illegal-representation 13.5.1(10)
      Absent at 0 range 6 .. 7;  -- error: illegal-representation 13.5.1(9)
      Long at 1 range 0 .. 7;
      Brief at 1 range 0 .. 0;
      Count at 2 range 0 .. 15;  -- error: illegal-representation 13.1(12)
      Where at 8 range 0 .. 31;
   end record;

   type Root is tagged record
      Old : Code;
   end record;
   for Root use record
      Old at 8 range 0 .. 7;
   end record;
   type Heir is new Root with record
      Young, Early : Code;
   end record;
   for Heir use record
      Old at 16 range 0 .. 7;  -- error: illegal-representation 13.5.1(9)
      Young at 8 range 0 .. 7;  -- error: illegal-representation 13.5.1(11)
      Early at 0 range 0 .. 7;  -- error: illegal-representation 13.5.1(11)
   end record;

   generic
      type Item is private;
   package Cells is
      type Cell is record
         Value : Item;
      end record;
      for Cell use record
         Value at 0 range 0 .. 7;
      end record;
   end Cells;
   package Bytes is new Cells (Code);
   package Numbers is new Cells (Integer);  -- error: illegal-generic-actual 13.1(12)
end Sizes;
