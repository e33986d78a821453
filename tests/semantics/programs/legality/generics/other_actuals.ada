package Other_Actuals is
   type Link is access all Integer;
   subtype Present is not null Link;
   type Shape is tagged null record;
   procedure Draw (S : Shape) is null;
   function Make return Shape is (null record);
   type Ghost is abstract tagged null record;
   procedure Draw (G : Ghost) is abstract;
   package Aside is
      procedure Paint (S : Shape) is null;
   end Aside;
   type Slot (Full : Boolean := False) is record
      case Full is
         when True => Value : Integer;
         when False => null;
      end case;
   end record;
   Cell : Slot;
   Loose : Link;
   Firm : Present := new Integer;
   Square : Shape;
   Count, Total : Integer := 0;
   procedure Take (L : Link) is null;
   procedure Hold (L : Present) is null;

   generic X : in out Integer; package Shared is end;
   package O1 is new Shared (Count);
   package O2 is new Shared (Cell.Value);  -- error: illegal-generic-actual 12.4(7)
   package O3 is new Shared (X => <>);  -- error: illegal-generic-actual 12.3(5)
   generic X : in out Shape'Class; package Wide is end;
   package O4 is new Wide (Square);  -- error: illegal-generic-actual 12.4(5)
   generic X : in out not null Link; package Solid is end;
   package O5 is new Solid (Firm);
   package O6 is new Solid (Loose);  -- error: illegal-generic-actual 12.4(8.3)

   generic with procedure P (L : not null Link); package Strict is end;
   package S1 is new Strict (Hold);
   package S2 is new Strict (Take);  -- error: illegal-generic-actual 12.6(8.3)
   generic
      type T (<>) is abstract tagged private;
      with procedure P (X : T) is abstract;
   package Dispatching is end;
   package S3 is new Dispatching (Ghost, Draw);
   package S4 is new Dispatching (Shape'Class, Draw);
   package S5 is new Dispatching (Shape, Aside.Paint);  -- error: illegal-generic-actual 12.6(8.6)
   generic with procedure P (X : Ghost); package Concrete is end;
   package S6 is new Concrete (Draw);  -- error: illegal-generic-actual 3.9.3(11)
   generic type T (<>) is private; with function F return T; package Makers is end;
   package S7 is new Makers (Shape'Class, Make);  -- error: illegal-generic-actual 12.6(9.2)
   generic
      with procedure P (X : Shape);
      with procedure P (L : Link);
   package Twins is end;
   package S8 is new Twins (Draw, Take);
   package S9 is new Twins (Draw, P => Take);  -- error: illegal-generic-actual 12.3(9)

   generic
      type T is range <>;
      Size : T;
      with procedure Visit (L : Link);
   package Tables is end;
   procedure Grab (L : Link) renames Take;
   package Small is new Tables (Integer, 2 + 2, Grab);
   package Large is new Tables (Integer, 40, Take);
   package Narrow is new Tables (Natural, 4, Take);
   package Holding is new Tables (Integer, 4, Hold);
   package Mixed is new Tables (T => Integer, 4, Take);  -- error: illegal-generic-actual 12.3(6)
   generic with package P is new Tables (Integer, 4, Take); package Exact is end;
   package P1 is new Exact (Small);
   package P2 is new Exact (Large);  -- error: illegal-generic-actual 12.7(6)
   package P3 is new Exact (Narrow);  -- error: illegal-generic-actual 12.7(7)
   package P4 is new Exact (Holding);  -- error: illegal-generic-actual 12.7(8)
   package P5 is new Exact (O1);  -- error: illegal-generic-actual 12.7(5)
   generic with package P is new Tables (Integer, others => <>); package Partial is end;
   package P6 is new Partial (Large);
   generic
      with package P is new Tables (T => <>, Size => 4, Visit => <>);  -- error: illegal-generic-actual 12.7(4.5)
   package Unclosed is end;
end Other_Actuals;
