with Ada.Containers.Vectors;
procedure Short_Lives is
   type Shape is tagged record
      Sides : aliased Integer;
   end record;
   type Number is access all Integer;
   type Reading is access constant Integer;
   type Holder (Item : access Integer) is null record;
   type Held is access Holder;
   type Worker (Report : access procedure) is limited null record;
   type Hired is access Worker;
   type Hooks is record
      Call : access procedure;
   end record;
   type Action (Run : access procedure (Times : Integer)) is null record with Implicit_Dereference => Run;
   type Twice is access procedure (Step, Step : Integer);  -- error: duplicate-declaration
   type Counter is access function (From : Integer) return Integer with Post => Counter'Result > From'Old;
   type Lock is limited null record;
   type Guard (Own : access Lock) is record
      Other : Lock;
   end record;
   package Numbers is new Ada.Containers.Vectors (Positive, Integer);

   Global : aliased Shape;
   Kept : Number;
   Seen : Reading;
   Narrow : access Natural := Kept;  -- warning: illegal-conversion 4.6(24.15)
   Box : Held;
   Job : Hired;
   Hook : access procedure;
   List : Numbers.Vector;
   Again : Action (null);
   Watch : Guard (new Lock);  -- warning: illegal-allocator 4.8(5.5)
   First : Integer renames List (1);
   Second renames List (2);  -- error: ambiguous-expression
   Sum : Integer renames "+" (First, 1);

   function Made return Shape is (Global);
   function Found return access Shape is (Global'Access);

   procedure Temporaries (Given : access procedure) is
      type Near is access all Integer;
      Local : aliased Integer;
      Close : Near;
      Same : Shape renames Made;
      subtype Tied is Holder (Local'Access);
      Copy : access procedure := Given;
      Set : Hooks := (Call => Given);  -- error: illegal-conversion 4.6(24.21)
      procedure Nested is null;
   begin
      Seen := Made.Sides'Access;  -- error: illegal-access-attribute 3.10.2(28)
      Seen := Same.Sides'Access;  -- error: illegal-access-attribute 3.10.2(28)
      Kept := Found.Sides'Access;  -- error: illegal-access-attribute 3.10.2(28)
      Kept := Found.Sides'Unchecked_Access;
      Box := new Holder (Close);  -- error: illegal-allocator 4.8(5.3)
      Box := new Holder'(Item => Close);  -- error: illegal-allocator 4.8(5.3)
      Box := new Holder'(Item => Kept);
      Box := new Tied;  -- warning: illegal-allocator 4.8(5.3)
      Job := new Worker (Given);  -- warning: illegal-allocator 4.8(5.3)
      Hook := Given;  -- error: illegal-conversion 4.6(24.21)
      Hook := Nested'Access;  -- warning: illegal-access-attribute 3.10.2(32)
   end Temporaries;

   function Local_Shape return access Shape'Class is
      type Square is new Shape with null record;
   begin
      return new Square;  -- error: illegal-statement 3.10.2(19.3)
   end Local_Shape;

   function Local_Code return access procedure is
      procedure Nested is null;
   begin
      return Nested'Access;  -- error: illegal-statement 3.10.2(19.3)
   end Local_Code;

   function Local_Number return access Integer is
      Local : aliased Integer;
   begin
      return Result : access Integer := Local'Access;  -- warning: illegal-access-attribute 3.10.2(28)
   end Local_Number;

   function Item_Of (Own : Holder) return access Integer is (Own.Item);  -- error: illegal-statement 3.10.2(19.3)
   type Handle (Item : access Integer) is null record with Implicit_Dereference => Item;
   function Item_Of (Own : Handle) return access Integer is (Own.Item);  -- warning: illegal-statement 3.10.2(19.3)
   function Tied_Item (Own : aliased Holder) return access Integer is (Own.Item);

   function Local_Holder return Holder is
      Local : aliased Integer;
      Own : Holder (Local'Access);
      Row : array (1 .. 2) of access Integer;
   begin
      for Each of Row loop
         Kept := Number (Each);  -- error: illegal-conversion 4.6(24.17)
      end loop;
      return Own;  -- error: illegal-statement 6.5(5.9)
   end Local_Holder;

   type Leaky (Item : access Integer) is limited record
      Copy : Number := Number (Item);  -- error: illegal-conversion
      Twin : Number := Item.all'Access;  -- warning: illegal-access-attribute 3.10.2(21)
   end record;

   package Ranks is
      type Rank is private;
      package Lists is
         type List is array (1 .. 2) of Rank;
         not overriding function "<" (Left, Right : List) return Boolean;
      end Lists;
   private
      type Rank is new Integer;
   end Ranks;
   package body Ranks is
      package body Lists is
         function "<" (Left, Right : List) return Boolean is (True);  -- error: illegal-overriding 8.3.1(6)
      end Lists;
   end Ranks;

   protected Meter is
      function Level return Integer;
   end Meter;
   protected body Meter is
      procedure Reset is null;
      function Level return Integer is
      begin
         Reset;  -- error: not-a-variable 9.5(7.1)
         Meter'Priority := 1;  -- error: not-a-variable
         return Meter'Priority;
      end Level;
   end Meter;

   type Plain_Row is array (1 .. 2) of Integer;
   type Aliased_Row is array (1 .. 2) of aliased Integer;
   procedure Clear (Row : out Plain_Row) is null;
   procedure Step (At_Hand : in out Number) with Import,
     Contract_Cases => (True => At_Hand /= null and then At_Hand.all'Old = 1);  -- error: illegal-attribute 6.1.1(27)
   function Next (Count : in out Integer) return Integer is (Count);
   function Halt return Integer is (1) with No_Return;  -- warning: illegal-contract 6.5.1(5.1)
   procedure Wipe (Clear : out Plain_Row) renames Clear;  -- warning: illegal-renaming 8.5.4(6)
   Row : Aliased_Row;
   Count : Integer := 0;
   type Tally is record
      Before : Integer := Count;
      After : Integer;
   end record;
   Taken : Tally := (Before => <>, After => Next (Count));  -- error: order-dependence 6.4.1(6.19)
   Is_So : Boolean := Next (Count) in 1 .. Count;  -- error: order-dependence 6.4.1(6.19)
   Failed : exception;
begin
   Again (2);
   Clear (Plain_Row (Row));  -- error: illegal-conversion 4.6(24.8)
   Count := Meter'Priority;  -- error: illegal-attribute D.5.2(3)
   Count := Count'Priority;  -- error: illegal-attribute D.5.2(2)
   Count := Count'Partition_Id;  -- error: illegal-attribute E.1(8)
   Count := Count'Version'Length;  -- error: illegal-attribute E.3(2)
   Count := Global'External_Tag'Length;  -- error: illegal-attribute 13.3(74)
   Is_So := Shape'Definite;  -- error: illegal-attribute 12.5.1(22)
exception
   when Failed : Failed =>  -- error: premature-use
      null;
end Short_Lives;
