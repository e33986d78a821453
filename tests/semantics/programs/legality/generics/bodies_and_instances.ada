procedure Bodies_And_Instances is
   type Link is access all Integer;
   subtype Present is not null Link;
   type Shape is tagged null record;
   Loose : Link;
   Firm : Present := new Integer;
   generic X : in out not null Link; package Solid is end;

   generic
      type Parent is tagged private;
      Y : in out Present;
   package Outer is
      procedure Run;
   private
      type Kept is new Parent with null record;
      package Inner is new Solid (Y);
   end Outer;

   package body Outer is
      type Child is new Parent with null record;  -- error: illegal-generic-formal 3.9.1(4)
      type Grandchild is new Kept with null record;  -- error: illegal-generic-formal 3.9.1(4)
      type Square is new Shape with null record;
      package Unsure is new Solid (Y);  -- error: illegal-generic-actual 12.4(8.3)
      procedure Run is null;
   end Outer;

   package Good is new Outer (Shape, Firm);
   package Bad is new Outer (Shape, Loose);  -- error: illegal-generic-actual 12.4(8.3)

   generic
   package Pointing is
      Target : aliased Integer;
      Pointer : Link := Target'Access;
   end Pointing;
   package Level is new Pointing;

   generic procedure Ping;
   generic procedure Pong;
   procedure Ping is
      procedure Next is new Pong;
   begin
      Next;
   end Ping;
   procedure Pong is
      procedure Next is new Ping;  -- error: circular-instantiation
   begin
      Next;
   end Pong;
begin
   declare
      package Deeper is new Pointing;  -- error: illegal-generic-actual 3.10.2(28)
   begin
      null;
   end;
end Bodies_And_Instances;
