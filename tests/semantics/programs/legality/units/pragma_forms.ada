pragma Detect_Blocking;
procedure Pragma_Forms is
   pragma Locking_Policy (Ceiling_Locking);  -- error: illegal-aspect 10.1.5(8)
   pragma Suppress;  -- error: illegal-aspect 11.5(4)
   pragma Unsuppress (1);  -- error: illegal-aspect 11.5(4.1)
   pragma Assertion_Policy (Pre'Class => Check, Assert => Ignore);
   pragma Assertion_Policy (Check, Ignore);  -- error: illegal-aspect 11.4.2(6)
   pragma Assertion_Policy (Assert'Class => Check);  -- error: undeclared-name 11.4.2(9)
   pragma Inline;  -- error: illegal-aspect J.15.1(2)
   pragma Optimize (Time);
   pragma Optimize (Speed);  -- error: illegal-aspect 2.8(23)
   procedure Stop is null;
begin
   pragma Assert (Check => True, Message => "fine");
   pragma Assert;  -- error: illegal-aspect 11.4.2(3)
   pragma Assert (True, "one", "two");  -- error: illegal-aspect 11.4.2(3)
   pragma Assert (Message => "first", Check => True);  -- error: illegal-aspect 11.4.2(3)
   pragma Suppress (Range_Check);  -- error: illegal-aspect 11.5(5)
   pragma No_Return (Stop);  -- error: illegal-aspect J.15.2(3)
   pragma List (Maybe);  -- error: illegal-aspect 2.8(21)
   pragma Page (1);  -- error: illegal-aspect 2.8(22)
   null;
end Pragma_Forms;
