--  What real libraries write, including where GNAT accepts a little more than the RM does.
package Practice is
   type Handle is limited private;
   None : constant Handle;
   procedure Open (Using : Handle := None);

   type Address is record
      Host : Integer;
   end record;
   Nowhere : constant Address;
   overriding function "=" (Left, Right : Address) return Boolean;

   type Counter is mod 2 ** 32;
   function "-" (Left, Right : Counter) return Counter is abstract;

   type Pool is abstract tagged null record;
   procedure Allocate (Self : in out Pool) is abstract;
   type Debug_Pool is new Pool with private;

   type Fault (<>) is tagged private;
   function Message (Self : Fault) return String;
   type Parse_Fault (<>) is new Fault with private;

   type Item is tagged null record;
   type Any_Item is access all Item'Class;
   function Itself (Self : not null access Item) return Any_Item is (Self);  -- error: illegal-conversion
   type Callback is access procedure (Code : Integer);
private
   type Handle is access Integer;
   None : constant Handle := null;
   Nowhere : constant Address := (Host => 0);
   type Debug_Pool is new Pool with null record;
   overriding procedure Allocate (Self : in out Debug_Pool);
   type Fault (Length : Natural) is tagged null record;
   type Parse_Fault is new Fault with null record;
end Practice;

with Practice; use Practice;
procedure Client (Bad : Parse_Fault'Class; Call : access procedure (Code : Integer); Self : access Item) is
   Text  : constant String := Message (Bad);
   Last  : constant Counter := Practice."-" (0, 1);  -- hover: Last : Counter = 4_294_967_295
   Saved : Callback := Call;  -- error: illegal-conversion
   Again : access procedure (Code : Integer) := Call;
   Heap  : Debug_Pool;
   Any   : Any_Item;
   procedure Take (It : access Item) is null;
begin
   Heap.Allocate;
   Any := Self;  -- error: illegal-conversion
   Take (Any);  -- error: dynamically-tagged
end Client;
