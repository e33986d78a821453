with Ada.Unchecked_Deallocation;
procedure Names_As_Values is
   type Switch is new Boolean;
   type Colour is (Red, Green, Blue);
   subtype Warm is Colour with Static_Predicate => (case Warm is when Red => True, when others => False);
   type Odd is range 1 .. 9
     with Dynamic_Predicate => Odd mod 2 = 1, Predicate_Failure => raise Constraint_Error with Odd'Image;
   subtype Sound is Integer with Dynamic_Predicate => Sound'Valid;  -- error: premature-use 8.6(17.1)
   subtype Early is Colour with Dynamic_Predicate => Early'Pos (Red) = 0;  -- error: premature-use 8.6(17)

   package Tables is
      type Cell (Value : access Float) is null record with Implicit_Dereference => Value;
      type Table is tagged null record with Constant_Indexing => Read, Variable_Indexing => Write;
      function Read (Self : Table; Key : Integer) return Integer is (0);
      function Write (Self : in out Table; Key : Integer) return Cell is (Value => null);
      function Write (Self : in out Table; Key : Short_Integer) return Cell is (Value => null);
   end Tables;
   Open : Tables.Table;
   Closed : constant Tables.Table := Open;
   Key : Integer := 1;
   Written : Float renames Open (Key);
   Read : Integer renames Closed (Key);
   Not_Read : Integer renames Open (Key);  -- error: no-matching-call 4.1.6(12)
   Either : Float renames Open (1);  -- error: ambiguous-expression
   Copy : Float := Open (Key);  -- error: no-matching-call 4.1.6(12)

   type Row is array (1 .. 2) of Integer;
   type Row_Link is access Row;
   Link : Row_Link;
   Late : Integer := raise Program_Error;  -- error: illegal-declaration 11.3(2.2)
   Fine : Integer := (raise Program_Error);
   type Needy is record
      Part : Integer := raise Program_Error;  -- warning: illegal-declaration 11.3(2.2)
   end record;

   type Action is access procedure;
   type Guarded is access protected procedure;
   type Foreign is access procedure with Convention => C;
   type Foreign_Too is new Foreign;
   type Releaser is access procedure (Item : in out Row_Link);
   procedure Free is new Ada.Unchecked_Deallocation (Row, Row_Link);
   procedure Plain is null;
   procedure Alias renames Plain;
   protected Lock is
      procedure Seize;
   end Lock;
   protected body Lock is
      procedure Seize is null;
   end Lock;
   procedure Seize renames Lock.Seize;
   Run : Action := Alias'Access;
   Safe : Guarded := Lock.Seize'Access;
   Release : Releaser := Free'Access;  -- error: illegal-access-attribute 3.10.2(32)
   Unsafe : Action := Seize'Access;  -- error: illegal-access-attribute 3.10.2(32)
   Too_Safe : Guarded := Alias'Access;  -- error: illegal-access-attribute 3.10.2(32)
   Abroad : Foreign_Too := Alias'Access;  -- error: illegal-access-attribute 6.3.1(17)
   Stripped : Action := Action (Safe);  -- warning: illegal-conversion 4.6(24.20)

   generic
   procedure Register;
   procedure Register is
   begin
      Run := Register'Access;  -- error: illegal-access-attribute 3.10.2(32)
   end Register;

   procedure Enrol is
      procedure Nested is null;
      procedure Near renames Nested;
      procedure Far renames Plain;
   begin
      Run := Near'Access;  -- error: illegal-access-attribute 3.10.2(32)
      Run := Far'Access;
   end Enrol;
begin
   for Each of Link loop  -- error: illegal-iteration 5.5.2(3)
      Key := Each;
   end loop;
   for Each of Link.all when True loop
      Key := Link'Reduce ("+", 0);
   end loop;
end Names_As_Values;
