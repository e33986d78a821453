--  The examples of RM 4.3.1 to 4.3.3.
procedure Aggregates (M, N : Integer) is
   Pi : constant := 3.14159_26536;
   type Real is digits 8;
   type Day is (Mon, Tue, Wed, Thu, Fri, Sat, Sun);
   type Month_Name is (June, July);
   type Color is (Red, Black);
   type Date is record Day : Integer; Month : Month_Name; Year : Integer; end record;
   type Device is (Printer, Disk, Drum);
   type State is (Open, Closed);
   type Peripheral (Unit : Device := Disk) is record
      Status : State;
      case Unit is
         when Printer => Line_Count : Integer;
         when others => Cylinder, Track : Integer;
      end case;
   end record;
   type Cell;
   type Link is access Cell;
   type Cell is record Value : Integer; Succ, Pred : Link; end record;
   type Links is array (Integer range <>) of Link;
   type Point is tagged record X, Y : Real; end record;
   type Painted_Point is new Point with record Paint : Color; end record;
   type Expression is tagged null record;
   type Literal is new Expression with record Value : Real; end record;
   type Binary_Operation is new Expression with record Left, Right : Real; end record;
   type Addition is new Binary_Operation with null record;
   type Table is array (1 .. 10) of Integer;
   type Schedule is array (Day) of Boolean;
   type Vector is array (Integer range <>) of Real;
   type Matrix is array (Integer range <>, Integer range <>) of Real;
   type Bit_Vector is array (Integer range <>) of Boolean;
   P : Point;

   --  4.3.1
   R1 : Date := (4, July, 1776);  -- hover: (4, July, 1776) : Date
   R2 : Date := (Day => 4, Month => July, Year => 1776);
   R3 : Date := (Month => July, Day => 4, Year => 1776);
   R4 : Peripheral := (Disk, Closed, Track => 5, Cylinder => 12);
   R5 : Peripheral := (Unit => Disk, Status => Closed, Cylinder => 9, Track => 1);
   R6 : Cell := (Value => 0, Succ|Pred => new Cell'(0, null, null));
   R7 : Expression := Expression'(null record);
   R8 : Literal := Literal'(Value => 0.0);
   R9 : Painted_Point := Painted_Point'(0.0, Pi/2.0, Paint => Red);

   --  4.3.2
   E1 : Painted_Point := Painted_Point'(Point with Red);
   E2 : Painted_Point := (Point'(P) with Paint => Black);
   Binop : Binary_Operation := (Expression with Left => 1.2, Right => 3.4);
   E3 : Addition := Addition'(Binop with null record);

   --  4.3.3
   A1 : Table := Table'(5, 8, 4, 1, others => 0);
   A2 : Links := (1 .. N => new Cell);
   A3 : Table := Table'(2 | 4 | 10 => 1, others => 0);
   A4 : Schedule := Schedule'(Mon .. Fri => True,  others => False);
   A5 : Schedule := Schedule'(Wed | Sun  => False, others => True);
   A6 : Vector := Vector'(1 => 2.5);
   M1 : Matrix (1 .. 2, 1 .. 3) := ((1.1, 1.2, 1.3), (2.1, 2.2, 2.3));
   M2 : Matrix (1 .. 2, 1 .. 3) := (1 => (1.1, 1.2, 1.3), 2 => (2.1, 2.2, 2.3));
   M3 : Matrix (1 .. 2, 1 .. 3) := (1 => (1 => 1.1, 2 => 1.2, 3 => 1.3), 2 => (1 => 2.1, 2 => 2.2, 3 => 2.3));
   A : Table := (7, 9, 5, 1, 3, 2, 4, 8, 6, 0);
   B : Table := (2 | 4 | 10 => 1, others => 0);
   C : constant Matrix := (1 .. 5 => (1 .. 8 => 0.0));
   D : Bit_Vector(M .. N) := (M .. N => True);
   E : Bit_Vector(M .. N) := (others => True);
   F : String(1 .. 1) := (1 => 'F');
begin
   null;
end Aggregates;
