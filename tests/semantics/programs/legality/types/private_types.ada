package Private_Types is
   type Shape is tagged null record;
   type Lock is tagged limited null record;
   type Pet is interface;
   type Device is limited interface;
   type Sized (Size : Natural) is tagged null record;

   type Fine is limited private;
   type Vague (<>) is private;
   type Lost is private;  -- error: missing-completion 7.3(4)
   type Untagged is tagged private;
   type Hollow is tagged private;
   type Stuck is private;
   type Loose is tagged limited private;
   type Stranger is new Shape with private;
   type Sly is tagged private;
   type Forgetful is new Shape and Pet with private;
   type Quiet is new Device with private;
   type Shared is synchronized new Device with private;
   type Plain is limited new Device with private;
   type Latch is new Lock with private;
   type Name is private;
   type Row (Size : Natural) is private;
   type Column (Size : Natural) is private;
   type Heir is new Sized with private;
   type Fixed is new Sized with private;
   type Three is new Sized (3) with private;
   type Four is new Sized (4) with private;
   type Passed (Length : Natural) is new Sized with private;
private
   type Fine is new Integer;
   type Vague is new String;
   type Untagged is null record;  -- error: illegal-completion 7.3(7)
   type Hollow is abstract tagged null record;  -- error: illegal-completion 3.9.3(9)
   type Stuck is limited null record;  -- error: illegal-completion 7.3(6)
   type Loose is tagged null record;  -- error: illegal-completion 7.3(6)
   type Stranger is tagged null record;  -- error: illegal-completion 7.3(8)
   type Sly is new Pet with null record;  -- error: illegal-completion 7.3(7.3)
   type Forgetful is new Shape with null record;  -- error: illegal-completion 7.3(7.3)
   type Quiet is new Device with null record;
   protected type Shared is new Device with
   end Shared;
   protected type Plain is new Device with  -- error: illegal-completion 7.3(7.2)
   end Plain;
   type Latch is limited new Lock with null record;  -- error: illegal-completion 7.3(10.1)
   type Name is new String;  -- error: illegal-completion 7.3(12)
   type Row is null record;  -- error: illegal-completion 7.3(9)
   type Column (Size : Positive) is null record;  -- error: illegal-completion 7.3(9)
   type Heir (Length : Natural) is new Sized (Length) with null record;  -- error: illegal-completion 7.3(10)
   type Fixed is new Sized (1) with null record;  -- error: illegal-completion 7.3(10)
   type Three is new Sized (1 + 2) with null record;
   type Four is new Sized (5) with null record;  -- error: illegal-completion 7.3(13)
   type Passed (Length : Natural) is new Sized (Length) with null record;
   type Late is private;  -- error: missing-completion 7.3(4)
end Private_Types;

package Invariants is
   type Count is range 0 .. 9 with Type_Invariant => Count > 0;  -- error: illegal-aspect 7.3.2(2)
   type Key is private with Type_Invariant'Class => True;  -- error: illegal-aspect 7.3.2(6)
   type Shape is abstract tagged private with Type_Invariant => True;  -- error: illegal-aspect 7.3.2(6)
   type Stack is tagged private with Type_Invariant'Class => True;
   type Queue is private;
private
   type Key is new Integer;
   type Shape is abstract tagged null record;
   type Stack is tagged null record;
   procedure Break (Item : in out Stack);
   type Queue is null record with Type_Invariant => True;
end Invariants;

private package Invariants.Child is
   type Open is new Stack with null record;  -- error: missing-overriding 7.3.2(6.1)
   type Mended is new Stack with null record;
   overriding procedure Break (Item : in out Mended);
end Invariants.Child;
