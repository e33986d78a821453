package Predicates is
   Limit : Float := 1.0;
   subtype Unit is Float with Static_Predicate => Unit >= 0.0 and Unit not in 2.0 .. 3.0;
   subtype Below is Float with Static_Predicate => Below < Limit;  -- error: not-static 3.2.4(15)
   subtype Answer is String with Static_Predicate => Answer in "yes" | "no";
   subtype Word is String with Static_Predicate => Word'Length > 0;  -- error: not-static 3.2.4(15)
   subtype Odd is Integer with Static_Predicate => Odd in 1 | 3, Predicate_Failure => "even";
   subtype Quiet is Odd with Predicate_Failure => "no";  -- error: illegal-aspect 3.2.4(14.1)
   type Level is range 0 .. 9 with Dynamic_Predicate => Level > Alias'(0);  -- warning: illegal-aspect 3.2.4(24)
   subtype Alias is Level;

   generic
      type Index is (<>);
   package Tables is
   private
      type Table is array (Index) of Boolean;
   end Tables;
   package Dense is new Tables (Boolean);
   package Sparse is new Tables (Odd);  -- error: illegal-generic-actual 3.2.4(29)

   type Stack is private with Stable_Properties => (Size, Holds);  -- error: illegal-aspect 7.3.4(10)
   function Size (Item : Stack) return Natural is (0);
   function Top (Item : Stack) return Natural is (0);
   function Holds (Item : Stack; Value : Natural) return Boolean is (False);
   procedure Push (Item : in out Stack) is null with Stable_Properties => not Size;
   procedure Pop (Item : in out Stack) is null with Stable_Properties => not Top;  -- error: illegal-aspect 7.3.4(15)
   procedure Peek (Item : Stack) is null with Stable_Properties => (Top, not Size);  -- error: illegal-aspect 7.3.4(14)
   type Handle (<>) is private with Default_Initial_Condition => True;  -- warning: illegal-aspect 7.3.3(4)
private
   type Stack is null record;
   type Handle is null record;
end Predicates;
