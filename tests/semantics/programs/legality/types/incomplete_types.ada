package Incomplete_Types is
   type Node;
   type Shape is tagged;
   type Row (Size : Natural);
   type Lost;  -- error: missing-completion 3.10.1(3)
   type Late;  -- error: missing-completion 3.10.1(3)

   type Link is access Node;
   type Short is access Row (1);
   subtype Alias is Node;
   procedure Visit (Item : Node; Next : access Node);
   subtype Narrow is Row (1);  -- error: premature-use 3.10.1(9.4)
   subtype Even is Node with Dynamic_Predicate => True;  -- error: premature-use 3.2.4(23)
   First : Node;  -- error: premature-use 3.10.1(9.4)
   type Nodes is array (1 .. 2) of Alias;  -- error: premature-use 3.10.1(9.4)
   type Pair is record
      Left : Node;  -- error: premature-use 3.10.1(9.4)
   end record;
   type Copy is new Node;  -- error: premature-use 3.10.1(9.4)

   type Node is null record;
   type Shape is null record;  -- error: illegal-completion 3.10.1(4)
   type Row (Length : Natural) is null record;  -- error: illegal-completion 3.10.1(4)
private
   type Late is null record;
   type State;
   type Forgotten;
   type Busy;
   procedure Reset (Item : access Busy);  -- error: premature-use 3.10.1(9.3)
end Incomplete_Types;

package body Incomplete_Types is
   procedure Peek (Item : State) is  -- error: premature-use 3.10.1(9.4)
   begin
      null;
   end Peek;
   type State is null record;
   type Busy is null record;
   procedure Visit (Item : Node; Next : access Node) is null;
   procedure Reset (Item : access Busy) is null;
end Incomplete_Types;  -- error: missing-completion 3.10.1(3)
