--  Access values that GNAT 12 and 14 accept against the RM, beside those that they refuse.
procedure Links is
   type Node is tagged null record;
   procedure Take (Item : access Node) is null;
   generic
      First : access Node;
   package Chains is
   end Chains;

   procedure Start (Any : in out Node'Class) is
      package Chain is new Chains (Any'Access);  -- warning: dynamically-tagged
      Last : access Node := Any'Access;  -- warning: dynamically-tagged
      procedure Keep (Item : access Node) is null;
   begin
      Keep (Any'Access);  -- error: dynamically-tagged
   end Start;

   package Settings is
      type Table is tagged null record;
      function Value (Self : access Table) return Integer is (0);
      function Value (Self : access Table) return Float is (0.0);
      function Size (Self : access Table) return Integer is (0);
   end Settings;
   function Width (From : Settings.Table) return Integer is (From.Value);  -- warning: not-a-variable 4.1.3(13.2)
   function Count (From : Settings.Table) return Integer is (From.Size);  -- error: not-a-variable 4.1.3(13.2)

   type Reference (Item : access Integer) is null record with Implicit_Dereference => Item;
   type Own_Reference is new Reference;
   function Find return Reference is (Item => null);
   Own : Own_Reference := Own_Reference (Reference'(Find));  -- warning: ambiguous-expression

   type Walk (List : access Node) is limited null record;
   type Cursor (List : access Node) is null record;
   function First (Over : Walk) return Cursor is (List => Over.List);  -- warning: illegal-statement 6.5(5.9)
   function Last (Over : Walk) return Cursor is
   begin
      return (List => Over.List);  -- error: illegal-statement 6.5(5.9)
   end Last;

   type Shape is limited interface;
   type Any_Shape is access all Shape'Class;
   type Disc is limited new Shape with null record;
   type Any_Disc is access all Disc'Class;
   procedure Draw (It : access Shape'Class) is null;
   procedure Show (It : access constant Disc) is
      As_Shape : Any_Shape := Any_Shape (It);  -- warning: illegal-conversion 4.6(24.12)
      As_Disc  : Any_Disc := Any_Disc (It);  -- error: illegal-conversion 4.6(24.12)
   begin
      Draw (It);  -- warning: illegal-conversion 4.6(24.12)
   end Show;

   type Holder (It : access Disc) is limited null record;
   function Held (By : Holder) return access Shape'Class is
   begin
      return By.It;  -- warning: illegal-statement 3.10.2(19.3)
   end Held;

   generic
      type Item is limited interface;
   package Lists is
   end Lists;
   package Shapes is new Lists (Shape'Class);  -- warning: illegal-generic-actual 12.5(7)

   procedure Visit (Action : access procedure (Count : Positive)) is null;
   type Reader is access procedure (Count : Integer);
   type Writer is access procedure (Count : in out Positive);
   procedure Register (Action : Reader) is null;
   procedure Pass_On (Action : access procedure (Count : Positive)) is
   begin
      Register (Action);  -- warning: illegal-conversion
   end Pass_On;
   Read  : Reader;
   Write : Writer;

   type Link is access all Integer;
   function Next return Link is (null);
   function Next return access Link is (null);
   Found : Boolean := Next /= Link'(null);  -- warning: ambiguous-expression
begin
   Visit (Read);  -- warning: illegal-conversion 4.6(24.20)
   Visit (Write);  -- error: illegal-conversion 4.6(24.20)
end Links;

package Alarms is
   type Handler is access protected procedure;
   type Action is access procedure;
end Alarms;

generic
package Timers is
   procedure Start;
end Timers;

with Alarms;
package body Timers is
   protected Clock is
      procedure Ring;
   end Clock;
   protected body Clock is
      procedure Ring is null;
   end Clock;

   type Names is array (1 .. 2) of Character;
   type Shared_Names is access Names;
   function Split return Shared_Names is (null);
   function Split return String is ("");

   procedure Start is
      Handler : Alarms.Handler := Clock.Ring'Access;  -- warning: illegal-access-attribute 3.10.2(32)
      Action  : Alarms.Action := Start'Access;  -- error: illegal-access-attribute 3.10.2(32)
   begin
      for Each of Split loop
         null;
      end loop;
   end Start;
end Timers;
